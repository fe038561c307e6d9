import { selfClosingElements } from '../../../generated/tables.js';
import type { Attributes } from '../core/elements/attribute-rules.js';
import { type ElementDefinition, type TagFunction, writeElement } from '../core/elements/element.js';
import { foreign } from '../core/elements/syntaxes.js';
import { TAG } from '../core/values/brands.js';
import { refuse } from '../core/values/errors.js';
import { cacheByName } from '../core/values/names.js';
import { concatenate, isSafeHtml } from '../core/values/safe-html.js';
import { elementNamed } from '../html/by-name.js';
import type { AnyContent, Child } from '../types/child.js';
import type { AnyTag } from '../types/composition.js';
import type { SafeHtml } from '../types/safe-html.js';

/** What may stand after `<`: an element's name, a component, or a tag function. */
export type JsxType = string | ((props: never) => Child) | AnyTag;

export const intrinsic: (name: string, place: string) => ElementDefinition = /* @__PURE__ */ cacheByName(
  (name, place) => {
    const element = elementNamed(name, place);
    return selfClosingElements.includes(element.key) ? { ...element, syntax: foreign } : element;
  },
);

/** A component runs at once, as it would in a call. */
function callComponent(component: unknown, props: Attributes): SafeHtml {
  if (typeof component !== 'function')
    refuse('JSX', 'the name of an element or a function as its type', component);
  if (TAG in component) {
    const { children, key: _, ...attributes } = props;
    return (component as TagFunction)(attributes, children);
  }
  const result: unknown = component(props);
  return isSafeHtml(result)
    ? result
    : concatenate({ place: `<${component.name || 'component'}>`, inherits: true }, result);
}

/** What the compiler calls for each JSX element. */
export function jsx(type: JsxType, props: object, _key?: unknown): SafeHtml {
  const given = props as Attributes;
  return typeof type === 'string'
    ? writeElement(intrinsic(type, 'JSX'), given, given.children, true)
    : callComponent(type, given);
}

/** `<>…</>`: children side by side. */
export function Fragment({ children }: { children?: Child }): SafeHtml {
  return concatenate({ place: '<>', inherits: true }, children);
}

/** For compilers, which call it in place of `jsx` where a `key` follows a spread. */
export function createElement(type: JsxType, props?: object | null, ...children: AnyContent[]): SafeHtml {
  // Babel adds the last two in development.
  const { key: _key, __self, __source, ...rest } = { ...props } as Attributes;
  return jsx(
    type,
    children.length === 0 ? rest : { ...rest, children: children.length === 1 ? children[0] : children },
  );
}
