import { asciiLowerCase } from '../../../standard/names.js';
import type { SafeHtml } from '../../types/safe-html.js';
import { HAS_MARKUP, isPlainObject, TAG } from '../values/brands.js';
import { compact } from '../values/compact.js';
import { dropIndexAndArray } from '../values/flatten.js';
import { writeChildren } from '../values/output.js';
import type { Writer, Written } from '../values/parts.js';
import { mint } from '../values/safe-html.js';
import { type Attributes, isStandard } from './attribute-rules.js';
import { deferElement } from './late-attribute.js';
import { writeStartTag } from './start-tag.js';

/** Finishes an element. `start` is its start tag, which was written from `attributes`. */
export type ElementSyntax = (
  element: ElementDefinition,
  start: string,
  children: unknown,
  attributes?: Attributes,
) => SafeHtml;

/** What can be decided once for each tag name. */
export interface ElementDefinition extends Writer {
  /** The name as the parser reads it: in lower case. */
  readonly key: string;
  /** `<name` */
  readonly start: string;
  /** `<name>` */
  readonly bare: string;
  readonly end: string;
  readonly syntax: ElementSyntax;
  /** Matches this element's own attributes for which `0` means `false`. The global ones are handled elsewhere. */
  readonly switches?: RegExp | undefined;
  /** Takes the place of `writeStartTag`, in a dialect that spells attributes in its own way. */
  readonly writeStart?: typeof writeStartTag;
}

export function enclose(
  element: Pick<ElementDefinition, 'end'>,
  start: string,
  { content, flags }: Written,
): SafeHtml {
  return mint(
    typeof content === 'string' ? compact(start + content + element.end) : [start, content, element.end],
    flags | HAS_MARKUP,
  );
}

/** https://html.spec.whatwg.org/multipage/syntax.html#normal-elements */
export const normal: ElementSyntax = (element, start, children) =>
  enclose(element, start, writeChildren(element, children));

export function defineElement(
  name: string,
  syntax: ElementSyntax = normal,
  switches?: RegExp,
): ElementDefinition {
  return {
    key: asciiLowerCase(name),
    place: `<${name}>`,
    start: `<${name}`,
    bare: `<${name}>`,
    end: `</${name}>`,
    syntax,
    switches,
  };
}

/** The one path that serialises an element. `areProps` says that the attributes come from JSX. */
export function writeElement(
  element: ElementDefinition,
  attributes: Attributes | undefined,
  children: unknown,
  areProps?: boolean,
): SafeHtml {
  const start = attributes
    ? (element.writeStart ?? writeStartTag)(element, attributes, areProps)
    : element.bare;
  return start
    ? element.syntax(element, start, children, attributes)
    : writeAtRender(element, attributes, children, areProps);
}

/** Defers the whole element, because one of its attributes is not known until the render. */
export const writeAtRender = (
  element: ElementDefinition,
  attributes: Attributes | undefined,
  children: unknown,
  areProps?: boolean,
): SafeHtml =>
  deferElement(
    element,
    { ...attributes, ...((areProps || isStandard(element)) && { children: null }) },
    children,
    (ready, content) => writeElement(element, ready, content, areProps),
  );

/** Returns the `children` of a component's props, for when the props are passed to a tag as its attributes. */
const childrenIn = (props: Attributes, element: ElementDefinition): unknown =>
  props.children !== undefined && Object.hasOwn(props, 'children') && isStandard(element)
    ? props.children
    : undefined;

/** Writes a call of a tag function. `args` holds optional attributes and then the children, and may be modified. */
export function writeCall(element: ElementDefinition, args: unknown[]): SafeHtml {
  dropIndexAndArray(args);
  const first = args[0];
  if (!isPlainObject(first)) return writeElement(element, undefined, args.length === 1 ? first : args);
  if (args.length === 1) return writeElement(element, first, childrenIn(first, element));
  args[0] = undefined;
  return writeElement(element, first, args.length === 2 ? args[1] : args);
}

/** A tag function as the runtime sees it. */
export interface TagFunction {
  (...args: unknown[]): SafeHtml;
  [TAG]: ElementDefinition;
}

export function tagOf(element: ElementDefinition): TagFunction {
  const tag = (...args: unknown[]): SafeHtml => writeCall(element, args);
  tag[TAG] = element;
  return tag;
}

/** Makes a tag function. Its type, `T`, comes from the generated declaration. */
export function makeTag<T>(name: string, syntax?: ElementSyntax, switches?: RegExp): T {
  return tagOf(defineElement(name, syntax, switches)) as T;
}
