export type { JSX } from './runtime/jsx/namespace.js';
export { Fragment, jsx, jsx as jsxs } from './runtime/jsx/runtime.js';
