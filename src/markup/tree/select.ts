import { expectString } from '../../runtime/core/values/errors.js';
import { cacheByName } from '../../runtime/core/values/names.js';
import { compileSelector } from './compile-selector.js';
import { isTag, type TreeElement } from './model.js';
import { type Root, someBelow } from './nodes.js';
import { endSearch, type Test } from './pseudo-classes.js';

function testFor(selector: string, place: string, scope?: Root): Test {
  try {
    if (selector.trim() === '') throw new Error('it is empty');
    return compileSelector(selector, scope);
  } catch (cause) {
    throw new SyntaxError(
      `${place}: ${JSON.stringify(selector)} is not a valid selector: ${(cause as Error).message}`,
      { cause },
    );
  }
}

const compiled = /* @__PURE__ */ cacheByName(testFor);
const RELATIVE = /:scope|(^|,)\s*>/;

/** Visits the matches below `root`. An element without a parent is the top of its tree, and so can match too. */
function someMatch(place: string, root: Root, selector: string, visit: Test): void {
  const matches = RELATIVE.test(expectString(place, selector))
    ? testFor(selector, place, root)
    : compiled(selector, place);
  const test: Test = (element) => matches(element) && visit(element);
  try {
    if (!(isTag(root) && !root.parent && test(root))) someBelow(root, test);
  } finally {
    endSearch();
  }
}

function refuseNoMatch(place: string, selector: string): never {
  throw new Error(`${place}: nothing matches ${JSON.stringify(selector)}`);
}

export function selectAll(place: string, root: Root, selector: string): TreeElement[] {
  const found: TreeElement[] = [];
  someMatch(place, root, selector, (element) => found.push(element) < 0);
  return found;
}

/** Returns all matches, and throws if there are none. */
export function selectSome(place: string, root: Root, selector: string): TreeElement[] {
  const found = selectAll(place, root, selector);
  return found.length > 0 ? found : refuseNoMatch(place, selector);
}

export function selectOne(place: string, root: Root, selector: string): TreeElement {
  let found: TreeElement | undefined;
  someMatch(place, root, selector, (element) => {
    found = element;
    return true;
  });
  return found ?? refuseNoMatch(place, selector);
}
