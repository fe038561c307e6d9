export { xmlDocument } from './runtime/xml/xml-entry/document.js';
export { element } from './runtime/xml/xml-entry/element.js';
