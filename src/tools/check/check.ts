import { expectOptions, refuse } from '../../runtime/core/values/errors.js';
import { isSafeHtml } from '../../runtime/core/values/safe-html.js';
import type { SafeHtml } from '../../runtime/types/safe-html.js';
import { checkMarkup } from './markup/check-markup.js';
import { type CheckOptions, ruleOptionsOf } from './options.js';
import { excerpt, type Problem } from './problem.js';

function run(place: string, given: unknown, options: CheckOptions): [string, Problem[]] {
  expectOptions(place, options, ['ignore', 'attributes', 'accessibility', 'rules', 'htmx']);
  if (typeof given !== 'string' && !isSafeHtml(given)) refuse(place, 'a string of markup or SafeHtml', given);
  const markup = String(given).replace(/^\uFEFF/, '');
  return [
    markup,
    checkMarkup(markup, ruleOptionsOf(place, options), false, place).map(
      ({ rule, severity, message, line, column }) => ({ rule, severity, message, line, column }),
    ),
  ];
}

/**
 * What is wrong with `markup`, in the order of its lines. With a doctype or `html` it is a document; otherwise it is a
 * fragment, and nothing is assumed about what surrounds it.
 */
export const check = (markup: string | SafeHtml, options: CheckOptions = {}): Problem[] =>
  run('check()', markup, options)[1];

/** Throws one error that lists the errors in `markup`, each with an excerpt. Warnings pass. */
export function assertValid(markup: string | SafeHtml, options: CheckOptions = {}): void {
  const [source, problems] = run('assertValid()', markup, options);
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length === 0) return;
  const list = errors.map(
    (error) => `${error.line}:${error.column} ${error.message} (${error.rule})\n${excerpt(source, error)}`,
  );
  throw new Error(
    `The HTML has ${errors.length === 1 ? 'an error' : `${errors.length} errors`}:\n\n${list.join('\n\n')}`,
  );
}
