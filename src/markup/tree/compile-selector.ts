// Compiles selectors with css-select. The parts that it would get wrong, or run in quadratic time, are first replaced
// with our own tests.

import { compile, type Options } from 'css-select';
import { isTraversal, type PseudoSelector, parse, type Selector, SelectorType } from 'css-what';
import { type AnyNode, isTag, isText, type ParentNode, type TreeElement } from './model.js';
import { attributeKey, isHtml, type Root, someBelow } from './nodes.js';
import { nearest, nthTest, oncePerSearch, PLAIN, type Side, type Test } from './pseudo-classes.js';

const childrenOf = (node: AnyNode): AnyNode[] => ('first' in node ? node.children : []);

/** css-select lower-cases the names in a selector, and SVG's have capitals. */
const adapter: NonNullable<Options<AnyNode, TreeElement>['adapter']> = {
  isTag,
  getName: (element) => (isHtml(element) ? element.name : element.name.toLowerCase()),
  getAttributeValue: (element, name) => element.attribs[isHtml(element) ? name : attributeKey(element, name)],
  hasAttrib: (element, name) => adapter.getAttributeValue(element, name) !== undefined,
  getParent: (element) => element.parent,
  getChildren: childrenOf,
  getSiblings: (node) => node.parent?.children ?? [node],
  prevElementSibling: (node) => nearest(node as TreeElement, 'prev'),
  getText: (node) =>
    isText(node)
      ? node.data
      : isTag(node) && node.name === 'br'
        ? '\n'
        : childrenOf(node).map(adapter.getText).join(''),
  removeSubsets: (nodes) => nodes,
};

/** Whether any sibling on one side of an element passes `test`. Each parent's children are tried once. */
function someSibling(side: Side, test: Test): Test {
  const followersIn = oncePerSearch((parent: ParentNode) => {
    const elements = parent.children.filter(isTag);
    const at = (side === 'prev' ? elements : elements.reverse()).findIndex((element) => test(element));
    return new Set(at < 0 ? [] : elements.slice(at + 1));
  });
  return (element) => !!element[side] && followersIn(element.parent as ParentNode).has(element);
}

/** Whether an element that `combinator` leads to from this one passes `test`. */
function leadsTo(combinator: SelectorType, test: Test): Test {
  if (combinator === SelectorType.Descendant) return (element) => someBelow(element, test);
  if (combinator === SelectorType.Child) return (element) => element.children.filter(isTag).some(test);
  if (combinator === SelectorType.Sibling) return someSibling('next', test);
  if (combinator !== SelectorType.Adjacent) throw new Error(':has() does not take this combinator');
  return (element) => {
    const next = nearest(element, 'next');
    return next !== null && test(next);
  };
}

/** The argument of `:has()`, read forwards from the element. */
function relativeTest(tokens: Selector[]): Test {
  const [first] = tokens;
  const combinator = first && isTraversal(first) ? first.type : undefined;
  const rest = tokens.slice(combinator ? 1 : 0);
  const end = rest.findIndex(isTraversal);
  const matches = compileTokens([end < 0 ? rest : rest.slice(0, end)]);
  const goesOn = end < 0 ? undefined : relativeTest(rest.slice(end));
  return leadsTo(
    combinator ?? SelectorType.Descendant,
    (element) => matches(element) && (!goesOn || goesOn(element)),
  );
}

const namesScope = (token: Selector): boolean =>
  token.type === SelectorType.Pseudo &&
  (token.name === 'scope' || (Array.isArray(token.data) && token.data.flat().some(namesScope)));

function ownTest(token: PseudoSelector, scope: Root | undefined): Test | undefined {
  const { name, data } = token;
  if (data === null) return PLAIN.get(name);
  if (typeof data === 'string') return nthTest(name, data, (selector) => compileSelector(selector, scope));
  if (name !== 'has' || namesScope(token)) return undefined;
  const tests = data.map(relativeTest);
  return (element) => tests.some((test) => test(element));
}

function compileTokens(list: Selector[][], scope?: Root): Test {
  const pseudos: Record<string, Test> = {};
  // css-select does not let its own pseudo-classes be overridden. So each test gets a name that no selector can
  // contain.
  const asToken = (test: Test): Selector => {
    const name = `Own ${Object.keys(pseudos).length}`;
    pseudos[name] = test;
    return { type: SelectorType.Pseudo, name, data: null };
  };
  const swapPseudo = (token: Selector): Selector => {
    if (token.type !== SelectorType.Pseudo) return token;
    const test = ownTest(token, scope);
    if (test) return asToken(test);
    if (!Array.isArray(token.data)) return token;
    return {
      ...token,
      data: token.data.map((tokens) => (token.name === 'has' ? tokens.map(swapPseudo) : swap(tokens))),
    };
  };
  // `a ~ b` is a `b` that has an `a` before it.
  const swap = (tokens: Selector[]): Selector[] => {
    const at = tokens.findLastIndex(({ type }) => type === SelectorType.Sibling);
    if (at < 1) return tokens.map(swapPseudo);
    const follows = asToken(someSibling('prev', compileTokens([tokens.slice(0, at)], scope)));
    return [follows, ...tokens.slice(at + 1).map(swapPseudo)];
  };
  // A tree changes, so no result may be remembered.
  const options = { adapter, pseudos, cacheResults: false, relativeSelector: scope !== undefined };
  return compile<AnyNode, TreeElement>(list.map(swap), options, scope);
}

/** With a `scope`, the selector is relative to it. Call `endSearch` after each use of the result. */
export const compileSelector = (selector: string, scope?: Root): Test =>
  compileTokens(parse(selector), scope);
