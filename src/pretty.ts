export { type PrettyOptions, pretty } from './markup/pretty/indent.js';
