export type { GlobalAttributes } from '../generated/attribute-groups.js';
export type { Flow, Phrasing } from '../generated/content.js';
export * from '../generated/html/tags.js';
export { suspenseScriptHash } from '../generated/patch-script.js';
// No names. This lets a user's declaration file find the types that `ComponentProps<'circle'>` is made of.
export type {} from './mathml.js';
export { classNames } from './runtime/compose/class-names.js';
export { type Context, createContext } from './runtime/compose/context.js';
export { endTag, startTag } from './runtime/compose/halves.js';
export { mergeAttributes } from './runtime/compose/merge-attributes.js';
export { selector } from './runtime/compose/selector.js';
export { defineTag, group, withAttributes } from './runtime/compose/tags.js';
export { defineViews, type Views } from './runtime/compose/views.js';
export { css } from './runtime/core/languages/css.js';
export { js } from './runtime/core/languages/js.js';
export { json } from './runtime/core/languages/json.js';
export { isSafeHtml } from './runtime/core/values/safe-html.js';
export { ErrorBoundary, type ErrorBoundaryProps } from './runtime/features/error-boundary.js';
export { withId } from './runtime/features/ids.js';
export { once } from './runtime/features/once.js';
export { createPortal, type Portal } from './runtime/features/portal.js';
export { only, region } from './runtime/features/region.js';
export { type Settings, withSettings } from './runtime/features/settings.js';
export { Suspense, type SuspenseProps } from './runtime/features/suspense.js';
export { type ElementFunction, element } from './runtime/html/by-name.js';
export { type ConcatFunction, concat, type JoinFunction, join } from './runtime/html/concat.js';
export { htmlDocument, type SkeletonOptions, skeleton } from './runtime/html/document.js';
export { comment, type DoctypeOptions, doctype, text } from './runtime/html/leaves.js';
export { preRender, render } from './runtime/html/render.js';
export { unsafeHtml, unsafeJs, unsafeUrl } from './runtime/html/unsafe.js';
export type { ComponentProps, FC, PropsWithChildren } from './runtime/jsx/components.js';
export { createElement } from './runtime/jsx/runtime.js';
export { type RenderOptions, renderAsync } from './runtime/stream/render-async.js';
export { renderToStream, toResponse } from './runtime/stream/web.js';
export type {
  ClassValue,
  ContextText,
  StyleObject,
  StyleValue,
  TokenList,
} from './runtime/types/attribute-values.js';
export type { Child } from './runtime/types/child.js';
export type { CustomAttributes } from './runtime/types/composition.js';
export type { InputTag } from './runtime/types/input-tag.js';
export type { ChildOf } from './runtime/types/nesting.js';
export type { SafeHtml } from './runtime/types/safe-html.js';
export type { Tag } from './runtime/types/tag.js';
export type { SafeCss, SafeJs, SafeUrl } from './runtime/types/trusted.js';
export type {} from './svg.js';
