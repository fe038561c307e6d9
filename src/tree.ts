export { fromArray, parseTemplate, toTree } from './markup/tree/create.js';
export type { FillOptions, RepeatOptions, Tree, TreeArray, TreeContent } from './markup/tree/types.js';
