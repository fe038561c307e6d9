// Parses XHTML as XML, but builds the nodes that the HTML parser would, because they will be written as HTML.

import { html, type Token, type TreeAdapter, type TreeAdapterTypeMap } from 'parse5';
import { SaxesParser, type SaxesTagNS } from 'saxes';
import { specialElements } from '../../../generated/special-elements.js';
import { rawTextElements, textOnlyElements } from '../../../generated/tables.js';
import { empty, unwritable } from '../../runtime/core/elements/syntaxes.js';
import { guardFallback, guardScript, scriptLanguage } from '../../runtime/core/languages/script-body.js';
import { guardStyle } from '../../runtime/core/languages/style-body.js';
import { asciiLowerCase } from '../../standard/names.js';
import { namespaceIn, type OpenElement } from '../../standard/parsing.js';
import { readDoctype } from './doctype.js';
import { isDocument } from './is-document.js';
import { MAX_DEPTH, refuseDepth } from './limits.js';
import { locator } from './locator.js';
import type { ParseOptions } from './parser.js';
import { entitiesOf } from './xml-entities.js';

const { NS } = html;

export interface XhtmlOptions<T extends TreeAdapterTypeMap> extends ParseOptions<T> {
  /** The children of a fragment as HTML. */
  serialise(fragment: T['documentFragment']): string;
}

/** What an element can hold in HTML's syntax. `fallback` is markup that the HTML parser reads as text. */
type Holds = 'markup' | 'nothing' | 'text' | 'fallback';

function holdsOf(name: string, namespace: string): Holds {
  if (namespace !== NS.HTML) return 'markup';
  const syntax = specialElements.get(name);
  if (syntax === empty) return 'nothing';
  if (syntax === unwritable || name === 'script' || name === 'style' || textOnlyElements.includes(name))
    return 'text';
  return rawTextElements.includes(name) ? 'fallback' : 'markup';
}

interface Open<T extends TreeAdapterTypeMap> extends OpenElement {
  readonly element: T['element'];
  /** Where its children go. */
  readonly content: T['parentNode'];
  readonly holds: Holds;
  readonly type: string;
  /** All its text, if it holds nothing else. */
  text: string;
  /** Where its content starts. */
  readonly start: Token.Location | undefined;
}

/** HTML knows these without a prefix. */
const isBuiltIn = (uri: string): boolean => uri === NS.HTML || uri === NS.SVG || uri === NS.MATHML;

function attributesOf(tag: SaxesTagNS, namespace: string): Token.Attribute[] {
  return Object.values(tag.attributes)
    .filter(({ prefix, value }) => !(prefix === 'xmlns' && isBuiltIn(value)))
    .map(({ name, local, uri, prefix, value }) => {
      const isXlink = uri === NS.XLINK || (prefix === 'xmlns' && value === NS.XLINK);
      const spelt = !isXlink ? name : prefix === 'xmlns' ? 'xmlns:xlink' : `xlink:${local}`;
      return { name: namespace === NS.HTML ? asciiLowerCase(spelt) : spelt, value };
    });
}

class XhtmlReader<T extends TreeAdapterTypeMap> {
  readonly root: T['document'] | T['documentFragment'];
  readonly #adapter: TreeAdapter<T>;
  readonly #parser: SaxesParser<{ xmlns: true; fragment: boolean }>;
  readonly #locate: ((offset: number) => Token.Location) | undefined;
  readonly #open: Open<T>[] = [];
  /** The end of the last tag or comment. */
  #textStart = 0;

  constructor(
    private readonly place: string,
    private readonly markup: string,
    private readonly options: XhtmlOptions<T>,
  ) {
    const fragment = !/^\s*<\?xml\s/.test(markup) && !isDocument(markup);
    const adapter = options.treeAdapter;
    const parser = new SaxesParser({ xmlns: true, fragment });
    this.root = fragment ? adapter.createDocumentFragment() : adapter.createDocument();
    [this.#adapter, this.#parser] = [adapter, parser];
    this.#locate = options.sourceCodeLocationInfo ? locator(markup) : undefined;

    const notXml = (cause: string): never => this.#refuse(`is not well-formed XML: ${cause}`);
    parser.ENTITIES = entitiesOf('', notXml);
    parser.on('error', ({ message }) => notXml(this.#explain(message)));
    parser.on('doctype', (text) => {
      const { name, publicId, systemId } = readDoctype(`<!DOCTYPE${text}>`);
      adapter.setDocumentType(this.root, name.replace(/^.*:/, ''), publicId, systemId);
      parser.ENTITIES = entitiesOf(text, notXml);
    });
    parser.on('opentag', (tag) => this.#start(tag));
    parser.on('closetag', () => this.#end());
    parser.on('text', (text) => (fragment || this.#open.length > 0) && this.#text(text));
    parser.on('cdata', (text) => this.#text(text));
    parser.on('comment', (data) => {
      if (/^-?>/.test(data)) this.#refuse('has a comment that starts with ">", which HTML cannot hold');
      this.#add(adapter.createCommentNode(data), 'a comment');
    });
    parser.on('processinginstruction', ({ target, body }) => {
      const data = `?${target}${body && ` ${body}`}?`;
      if (body.includes('>')) this.#refuse(`has a ">" in <?${target} …?>, which HTML cannot hold`);
      const comment = adapter.createCommentNode(data);
      options.keepSpelling(comment, `<${data}>`);
      this.#add(comment, `<?${target} …?>`);
    });
    parser.write(markup).close();
  }

  #refuse(problem: string): never {
    const { line, column } = this.#parser;
    throw new SyntaxError(`${this.place}: line ${line}, column ${column} ${problem}`);
  }

  /** The name of the last element that was closed. saxes closes an element before it reports a mismatched end tag. */
  #closed = '';

  #explain(message: string): string {
    const cause = message.replace(/^\d+:\d+: |\.$/g, '');
    const named = cause === 'unexpected close tag' ? `<${this.#closed}> is not closed` : cause;
    return `${named}. If the file is HTML, name it .html`;
  }

  #add(node: T['childNode'], what: string, location?: Token.ElementLocation): void {
    const parent = this.#open.at(-1);
    if (parent?.holds === 'nothing' || parent?.holds === 'text')
      this.#refuse(`has ${what} in <${parent.name}>, which HTML cannot hold`);
    this.#adapter.appendChild(parent?.content ?? this.root, node);
    const start = location ?? this.#locate?.(this.#tagStart());
    if (start) this.#adapter.setNodeSourceCodeLocation(node, start);
    this.#textStart = this.#parser.position;
  }

  #tagStart(): number {
    return this.markup.lastIndexOf('<', this.#parser.position - 1);
  }

  #locateTag(): Token.ElementLocation | undefined {
    if (!this.#locate) return undefined;
    const start = this.#tagStart();
    const location = { ...this.#locate(start), attrs: Object.create(null) };
    const source = this.markup.slice(start, this.#parser.position);
    for (const { 1: name = '', index = 0 } of source.matchAll(/(?<=\s)([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g))
      location.attrs[asciiLowerCase(name)] = this.#locate(start + index);
    return location;
  }

  #insertText(parent: T['parentNode'], text: string, location: Token.Location | undefined): void {
    if (text === '') return;
    this.#adapter.insertText(parent, text);
    if (location)
      this.#adapter.setNodeSourceCodeLocation(this.#adapter.getChildNodes(parent).at(-1), location);
  }

  #text(text: string): void {
    const parent = this.#open.at(-1);
    if (parent?.holds === 'text') parent.text += text;
    else if (parent?.holds !== 'nothing')
      this.#insertText(parent?.content ?? this.root, text, this.#locate?.(this.#textStart));
    else if (/[^ \t\n\r]/.test(text)) this.#refuse(`has text in <${parent.name}>, which HTML cannot hold`);
  }

  #start(tag: SaxesTagNS): void {
    if (this.#open.length >= MAX_DEPTH) refuseDepth(this.place);
    const adapter = this.#adapter;
    const spelt = isBuiltIn(tag.uri) ? tag.local : tag.name;
    if (!/^[a-z]/i.test(spelt)) this.#refuse(`has <${spelt}>, but in HTML a tag starts with an ASCII letter`);
    const name = asciiLowerCase(spelt);
    const namespace = namespaceIn(this.#open.at(-1), name, Object.keys(tag.attributes)) as html.NS;
    const attributes = attributesOf(tag, namespace);
    const element = adapter.createElement(namespace === NS.HTML ? name : spelt, namespace, attributes);
    this.#add(element, `<${spelt}>`, this.#locateTag());

    const holds = holdsOf(name, namespace);
    let content: T['parentNode'] = holds === 'fallback' ? adapter.createDocumentFragment() : element;
    if (name === 'template' && namespace === NS.HTML) {
      adapter.setTemplateContent(element, adapter.createDocumentFragment());
      content = adapter.getTemplateContent(element);
    }
    const [encoding, type = ''] = ['encoding', 'type'].map((key) => tag.attributes[key]?.value);
    const start = this.#locate?.(this.#textStart);
    this.#open.push({ name, namespace, encoding, element, content, holds, type, text: '', start });
  }

  /** The text to give an element whose content the HTML parser reads as text, so that none of it ends the element. */
  #rawText({ name, holds, type, text, content }: Open<T>): string {
    const place = `${this.place}: <${name}> before line ${this.#parser.line + 1}`;
    if (textOnlyElements.includes(name)) return text;
    if (name === 'script') return guardScript(place, scriptLanguage(type), text);
    if (name === 'style') return /<\/style/i.test(text) ? guardStyle(text) : text;
    const raw = holds === 'text' ? text : guardFallback(place, name, this.options.serialise(content));
    if (asciiLowerCase(raw).includes(`</${name}`))
      this.#refuse(`ends a <${name}> that holds its own end tag, which HTML cannot hold`);
    return raw;
  }

  #end(): void {
    const open = this.#open.pop() as Open<T>;
    if (open.holds === 'text' || open.holds === 'fallback')
      this.#insertText(open.element, this.#rawText(open), open.start);
    this.#adapter.onItemPop?.(open.element, this.root);
    this.#closed = open.name;
    this.#textStart = this.#parser.position;
  }
}

/**
 * Parses XHTML as a document, or as a fragment if it has no `html`, doctype or XML declaration. Throws, with the line
 * number, if it is not well-formed or cannot be written as HTML.
 */
export function parseXhtml<T extends TreeAdapterTypeMap>(
  place: string,
  markup: string,
  options: XhtmlOptions<T>,
): T['document'] | T['documentFragment'] {
  return new XhtmlReader(place, markup, options).root;
}
