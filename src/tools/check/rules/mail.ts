// What `tagwright/email` adds to the types. It is an error on the web, but under `obsolete`, so that email ignores one rule.

import type { OfficePrefix } from '../../../runtime/types/office.js';
import type { Visit } from '../visit.js';

const PREFIXES: Record<OfficePrefix, true> = { v: true, o: true, w: true };

const isOffice = (prefix: string | undefined): boolean =>
  prefix !== undefined && Object.hasOwn(PREFIXES, prefix);

export const isMailElement = ({ element: { name }, isHtml }: Visit): boolean =>
  isHtml && (name === 'xml' || isOffice(/^(\w+):/.exec(name)?.[1]));

export function isMailAttribute({ id, isHtml, isCustom }: Visit, name: string, value = ''): boolean {
  if (!isHtml || isCustom) return false;
  if (name === 'width' || name === 'height') return id === 'img' && /^(\d+(\.\d+)?%|auto)$/.test(value);
  return isOffice(/^xmlns:(.*)/.exec(name)?.[1]);
}
