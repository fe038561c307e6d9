export { createWriter, createXhtmlWriter } from './writer/create.js';
export type { EpubAttributes, HtmlWriter, WriterOptions, XhtmlWriter, XmlWriter } from './writer/types.js';
