export { plugin as default } from './tools/lint/plugin.js';
