export { type PluginOptions, plugin as default } from './tools/compiler/plugins/bundlers.js';
