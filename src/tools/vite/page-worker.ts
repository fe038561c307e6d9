// Checks responses in a thread of its own, so that a large one does not keep the server from answering.

import { parentPort } from 'node:worker_threads';
import { checkMarkup, type MarkupProblem } from '../check/markup/check-markup.js';
import { type CheckOptions, ruleOptionsOf } from '../check/options.js';
import { finishedPage, isVitesPage } from './finished-page.js';

export interface PageJob {
  readonly sent: string;
  readonly isXml: boolean;
  readonly options: CheckOptions;
}

/** The offsets of the problems are those of `markup`. */
export interface CheckedPage {
  readonly markup: string;
  readonly problems: readonly MarkupProblem[];
}

function check({ sent, isXml, options }: PageJob): CheckedPage {
  const markup = isVitesPage(sent) ? '' : finishedPage(sent);
  const problems = checkMarkup(markup, ruleOptionsOf('tagwright.json', options), isXml, 'It');
  return { markup: problems.length > 0 ? markup : '', problems };
}

// An error ends the thread, and reaches the server as an event.
parentPort?.on('message', (job: PageJob) => parentPort?.postMessage(check(job)));
