// Browser support, from `web-features`, whose keys are those of MDN's compatibility data.

import { features } from 'web-features';
import type { Vocabulary } from '../model.js';

interface Status {
  readonly baseline: 'high' | 'low' | false;
  readonly baseline_low_date?: string;
  /** By browser, the version that brought it. */
  readonly support: Record<string, string>;
}

const statuses = new Map<string, Status>(
  Object.values(features).flatMap((feature) =>
    'status' in feature ? (Object.entries(feature.status.by_compat_key ?? {}) as [string, Status][]) : [],
  ),
);

const EVENT_TARGETS = [
  'Element',
  'HTMLElement',
  'HTMLMediaElement',
  'HTMLFormElement',
  'Window',
  'Node',
  'HTMLTextAreaElement',
];

function keysOf(
  vocabulary: Vocabulary,
  element: string | undefined,
  attribute: string | undefined,
): string[] {
  if (attribute === undefined) return [`${vocabulary}.elements.${element}`];
  if (attribute.startsWith('on'))
    return EVENT_TARGETS.map((target) => `api.${target}.${attribute.slice(2)}_event`);
  return [`${vocabulary}.elements.${element}.${attribute}`, `${vocabulary}.global_attributes.${attribute}`];
}

const ENGINES = [/^(chrome|edge)/, /^firefox/, /^safari/];

/** How many browser engines fire the event of a handler such as `onclick`. */
export function enginesWithEvent(handler: string): number {
  const browsers = keysOf('html', undefined, handler).flatMap((key) =>
    Object.keys(statuses.get(key)?.support ?? {}),
  );
  return ENGINES.filter((engine) => browsers.some((browser) => engine.test(browser))).length;
}

/** A sentence on which browsers have an element, or an attribute of one or of all; `undefined` where the data does not say. */
export function supportOf(
  vocabulary: Vocabulary,
  element: string | undefined,
  attribute?: string,
): string | undefined {
  const status = keysOf(vocabulary, element, attribute)
    .map((key) => statuses.get(key))
    .find(Boolean);
  if (!status) return undefined;
  const year = /\d{4}/.exec(status.baseline_low_date ?? '')?.[0];
  return status.baseline && year ? `Baseline ${year}.` : 'Limited availability.';
}
