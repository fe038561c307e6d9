export { includeFile } from './node/include-file.js';
export { loadTemplate } from './node/load-template.js';
export { type NodeResponse, send } from './node/send.js';
