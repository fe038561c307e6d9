// Reads a tag call or a JSX element as an element with attributes and children. Anything doubtful is left uncompiled.

import type { ElementDefinition } from '../../runtime/core/elements/element.js';
import { attempt } from '../../runtime/core/values/errors.js';
import { intrinsic } from '../../runtime/jsx/runtime.js';
import { decodeJsxString, decodeJsxText } from '../source/jsx-text.js';
import { entryOf, exportedTag, importOf } from '../source/references.js';
import { isIntrinsicName } from '../source/scopes.js';
import type { Source } from '../source/source.js';
import { endOf, nameOf, type Syntax, type SyntaxOf, startOf, unwrap } from '../source/syntax.js';
import { arePlainNames, type Constant, constantOf, propertiesOf } from './constants.js';

export type Operand = Constant | { readonly node: Syntax };

export interface Candidate {
  readonly node: Syntax;
  readonly element: ElementDefinition;
  /** Code for the tag function, or for the name in JSX. */
  readonly subject: string;
  /** The package as the file names it. */
  readonly specifier: string;
  readonly isJsx: boolean;
  /** `undefined` for a call without an object literal, whose first argument may yet turn out to be attributes. */
  readonly attributes: readonly [name: string, value: Operand][] | undefined;
  readonly children: readonly Operand[];
  /** The expression of JSX's `key`. It is evaluated last, and its value is not used. */
  readonly key?: Syntax | undefined;
}

const operandOf = (node: Syntax): Operand => constantOf(node) ?? { node };

type Called = Pick<Candidate, 'element' | 'subject' | 'specifier'>;

function tagCalledBy(source: Source, node: SyntaxOf<'CallExpression'>): Called | undefined {
  const { callee } = node;
  const isMember = callee.type === 'MemberExpression' && !callee.optional;
  const identifier = isMember ? callee.object : callee;
  const binding = identifier.type === 'Identifier' ? source.scopes.bindingOf(identifier) : undefined;
  const imported = binding && importOf(source, binding);
  if (!imported || node.optional || isMember !== (imported.name === undefined)) return undefined;
  const name = isMember ? nameOf(callee.property, callee.computed) : imported.name;
  const element = exportedTag(entryOf(imported.specifier) ?? '', name ?? '')?.element;
  return (
    element && {
      element,
      subject: isMember ? `${binding.name}.${name}` : binding.name,
      specifier: imported.specifier.replace(/\/(svg|mathml)$/, ''),
    }
  );
}

function callCandidate(source: Source, node: SyntaxOf<'CallExpression'>): Candidate | undefined {
  const called = tagCalledBy(source, node);
  if (!called || node.arguments.some(({ type }) => type === 'SpreadElement')) return undefined;
  const first = node.arguments[0] && unwrap(node.arguments[0]);
  const hasAttributes = first?.type === 'ObjectExpression';
  const properties = hasAttributes ? propertiesOf(first) : undefined;
  if (hasAttributes && !properties) return undefined;
  return {
    node,
    ...called,
    isJsx: false,
    attributes: properties?.map(([key, value]) => [key, operandOf(value)]),
    children: node.arguments.slice(Number(hasAttributes)).map(operandOf),
  };
}

/**
 * Whether JSX compilers disagree on this text. They differ on tabs, on unusual white space beside a line break, and on
 * invalid character references.
 */
const isDisputed = (spelt: string): boolean =>
  /[\u2028\u2029]|&#(X|[^;]{7,};)/.test(spelt) ||
  decodeJsxText(spelt).includes('\t') ||
  (/[\r\n]/.test(spelt) &&
    /[\x85\xa0\u1680\u2000-\u200b\u2028\u2029\u202f\u205f\u3000\ufeff\v\f]/.test(spelt));

const elementOfJsx = ({ openingElement: { name } }: SyntaxOf<'JSXElement'>): ElementDefinition | undefined =>
  name.type === 'JSXIdentifier' && isIntrinsicName(name.name)
    ? attempt(() => intrinsic(name.name, 'JSX'))
    : undefined;

function jsxCandidate({ text }: Source, node: SyntaxOf<'JSXElement'>): Candidate | undefined {
  const spelt = (part: Syntax): string => text.slice(startOf(part), endOf(part));
  const element = elementOfJsx(node);
  if (!element) return undefined;
  const attributes: [string, Operand][] = [];
  for (const attribute of node.openingElement.attributes) {
    if (attribute.type !== 'JSXAttribute') return undefined;
    const { value } = attribute;
    const name = spelt(attribute.name).replace(/\s/g, '');
    if (value?.type === 'Literal' && /[\r\n\u2028\u2029]|&#(X|[^;]{7,};)/.test(spelt(value)))
      return undefined;
    if (value?.type === 'Literal')
      attributes.push([name, { value: decodeJsxString(spelt(value).slice(1, -1)) }]);
    else
      attributes.push([
        name,
        value
          ? operandOf(value.type === 'JSXExpressionContainer' ? value.expression : value)
          : { value: true },
      ]);
  }
  if (!arePlainNames(attributes.map(([name]) => name))) return undefined;
  const children: Operand[] = [];
  for (const child of node.children) {
    if (child.type === 'JSXSpreadChild' || (child.type === 'JSXText' && isDisputed(spelt(child))))
      return undefined;
    if (child.type === 'JSXText') children.push({ value: decodeJsxText(spelt(child)) });
    else if (child.type !== 'JSXExpressionContainer') children.push({ node: child });
    else if (child.expression.type !== 'JSXEmptyExpression') children.push(operandOf(child.expression));
  }
  const key = attributes.find(([name]) => name === 'key')?.[1];
  // The key's source is moved to the end of the call, so it must not contain anything else that could be rewritten.
  if (key && 'node' in key && /[<(]/.test(spelt(key.node))) return undefined;
  return {
    node,
    element,
    subject: JSON.stringify(element.start.slice(1)),
    specifier: 'tagwright',
    isJsx: true,
    attributes: attributes.filter(([name]) => name !== 'key'),
    children,
    key: key && 'node' in key ? key.node : undefined,
  };
}

export function candidateOf(source: Source, node: Syntax, hasOurJsx: boolean): Candidate | undefined {
  if (node.type === 'CallExpression') return callCandidate(source, node);
  return node.type === 'JSXElement' && hasOurJsx ? jsxCandidate(source, node) : undefined;
}

/** The expression that `node` gives an element of ours for the attribute `name`, also beside a spread. */
export function attributeOf(
  source: Source,
  node: Syntax,
  name: string,
  hasOurJsx: boolean,
): [ElementDefinition, Syntax] | undefined {
  if (node.type === 'JSXElement' && hasOurJsx) {
    const given = node.openingElement.attributes.find(
      (attribute) => attribute.type === 'JSXAttribute' && attribute.name.name === name,
    ) as SyntaxOf<'JSXAttribute'> | undefined;
    if (given?.value?.type !== 'JSXExpressionContainer') return undefined;
    const element = elementOfJsx(node);
    return element && [element, given.value.expression];
  }
  if (node.type !== 'CallExpression') return undefined;
  const first = node.arguments[0] && unwrap(node.arguments[0]);
  if (first?.type !== 'ObjectExpression') return undefined;
  const properties = first.properties.filter((property) => property.type === 'Property');
  // A getter in the same object could read the value, and would see that it was replaced.
  if (properties.some(({ kind }) => kind !== 'init')) return undefined;
  const given = properties.find(({ key, computed }) => nameOf(key, computed) === name);
  const called = given && tagCalledBy(source, node);
  return called && [called.element, given.value];
}
