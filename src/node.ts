export { includeFile } from './node/include-file.js';
export { type NodeResponse, send } from './node/send.js';
