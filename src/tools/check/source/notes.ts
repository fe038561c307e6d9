// The mistakes that only source shows. They compile, and then throw or give a page that is valid but wrong.

import type { Rule } from '../rule-table.js';
import type { Finding } from '../tree.js';
import type { Origin, Suspicion } from './follow/values.js';

export interface SourceNote extends Pick<Finding, 'severity' | 'message'> {
  readonly rule: Rule;
  readonly origin: Origin;
  /** The element that it is about, for a comment that silences it. */
  readonly element?: Origin | undefined;
  readonly attribute?: string;
}

/** These are only likely to be mistakes. */
export const LIKELY_MISTAKES: readonly string[] = ['escaped-view', 'id-in-loop', 'stray-zero'];

export const noteOn = (
  origin: Origin,
  rule: SourceNote['rule'],
  message: string,
  element?: Origin,
): SourceNote => ({
  rule,
  severity: LIKELY_MISTAKES.includes(rule) ? 'warning' : 'error',
  message,
  origin,
  element,
});

const SUSPICIONS: Record<Suspicion['rule'], string> = {
  'context-as-string':
    "This turns a context's value into a string before the render, so it always gives the fallback. Build the whole string inside use()",
  'escaped-view':
    'This turns views into a string, so their tags are shown as text. Pass the views themselves, or use join()',
  'stray-zero': 'If this length is 0, the page shows "0". Compare it, as in length > 0',
};

export const noteOfSuspicion = ({ rule, origin }: Suspicion, element?: Origin): SourceNote =>
  noteOn(origin, rule, SUSPICIONS[rule], element);
