export { createWriter, createXhtmlWriter } from './markup/writer/create.js';
export type {
  EpubAttributes,
  HtmlWriter,
  WriterOptions,
  XhtmlWriter,
  XmlWriter,
} from './markup/writer/types.js';
