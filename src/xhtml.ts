export * from '../generated/xhtml/tags.js';
export { css } from './runtime/core/languages/css.js';
export { js } from './runtime/core/languages/js.js';
export { json } from './runtime/core/languages/json.js';
export { isSafeHtml } from './runtime/core/values/safe-html.js';
export { unsafeHtml, unsafeJs, unsafeUrl } from './runtime/html/unsafe.js';
export {
  comment,
  concat,
  doctype,
  element,
  join,
  type SkeletonOptions,
  skeleton,
  text,
} from './runtime/xml/xhtml-entry.js';
