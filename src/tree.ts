export { fromArray, parseTemplate, toTree } from './tree/create.js';
export type { FillOptions, RepeatOptions, Tree, TreeArray, TreeContent } from './tree/types.js';
