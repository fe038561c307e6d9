export { includeFile } from './servers/node/include-file.js';
export { loadTemplate } from './servers/node/load-template.js';
export { type NodeResponse, send } from './servers/node/send.js';
