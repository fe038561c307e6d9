// An attribute may hold deferred `SafeHtml`, such as a `srcdoc` or the value of a context. The whole element then has
// to wait for the render.

import type { SafeHtml } from '../../types/safe-html.js';
import { gatherHtml } from '../deferred/gather.js';
import {
  atRender,
  HAS_MARKUP,
  type HtmlValue,
  isDeferred,
  isDeferredHtml,
  isLateCode,
  USE,
  useIn,
} from '../values/brands.js';
import { leavesOf } from '../values/flatten.js';
import { markHandled } from '../values/output.js';
import type { Environment, Writer } from '../values/parts.js';
import { concatenate, deferTo } from '../values/safe-html.js';
import type { Attributes } from './attribute-rules.js';

/**
 * Returns a deferred child. At each render it resolves the first deferred value in `attributes`, then calls `write`.
 */
export function deferElement(
  element: Writer,
  attributes: Attributes,
  children: unknown,
  write: (attributes: Attributes, children: unknown) => SafeHtml,
): SafeHtml {
  const leavesIn = (value: unknown): unknown[] => leavesOf(value, element.place);
  const name = Object.keys(attributes).find(
    (key) => isLateCode(attributes[key]) || leavesIn(attributes[key]).some(isDeferredHtml),
  ) as string;
  const [leaves, content] = [leavesIn(attributes[name]), leavesIn(children)];
  const holds = [Object.values(attributes), content];
  markHandled(content);
  if (isLateCode(attributes[name])) {
    const withCode = (environment: Environment): SafeHtml =>
      write({ ...attributes, [name]: atRender(attributes[name], environment) }, content);
    return deferTo(element, HAS_MARKUP, withCode, holds);
  }
  const late = leaves.find(isDeferredHtml) as HtmlValue;
  // A context's value is not escaped here, so that the attribute's own rule is applied to it exactly once.
  const finish = (given: unknown): unknown => {
    if (given instanceof Promise) return given.then(finish);
    const value = Array.isArray(given) || isDeferred(given) ? concatenate(USE, given) : given;
    return write(
      {
        ...attributes,
        [name]: late === attributes[name] ? value : leaves.map((leaf) => (leaf === late ? value : leaf)),
      },
      content,
    );
  };
  const run = useIn(late);
  return run
    ? deferTo(element, HAS_MARKUP, (environment) => finish(run(environment)), holds)
    : gatherHtml(element, late, HAS_MARKUP, finish, holds);
}
