import type { StandardElements } from '../../../generated/jsx.js';
import type { AnyTag, AttributesOf } from '../types/composition.js';
import type { OfficeElements } from '../types/office.js';
import type { CustomProps, Keyed, TagProps } from '../types/props.js';
import type { SafeHtml } from '../types/safe-html.js';
import type { JsxType } from './runtime.js';

/** What TypeScript checks JSX by. */
export declare namespace JSX {
  type Element = SafeHtml;
  type ElementType = keyof IntrinsicElements | Exclude<JsxType, string>;
  interface ElementChildrenAttribute {
    children: unknown;
  }
  interface IntrinsicAttributes extends Keyed {}
  /** Augment it to give a custom element attributes of its own. */
  interface IntrinsicElements extends StandardElements, OfficeElements {
    [custom: `${string}-${string}`]: CustomProps;
  }
  /** A tag function takes its attributes and children as props. */
  type LibraryManagedAttributes<Type, Own> = Type extends AnyTag
    ? TagProps<Type['~tag']['name'], AttributesOf<Type>>
    : Own;
}
