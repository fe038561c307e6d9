export { plugin as default } from './tools/check/source/lint.js';
