// Parses markup into the tree that the rules read, and notes what the parser had to repair.

import {
  type DefaultTreeAdapterMap,
  defaultTreeAdapter,
  type DefaultTreeAdapterTypes as Parsed,
  serialize,
  type Token,
  type TreeAdapter,
} from 'parse5';
import { isDocument } from '../../../markup/parse/is-document.js';
import { type Limits, limitsFor } from '../../../markup/parse/limits.js';
import { type ParseOptions, parseHtml } from '../../../markup/parse/parser.js';
import { parseXhtml } from '../../../markup/parse/xhtml.js';
import { asciiLowerCase } from '../../../standard/names.js';
import type { Comment } from '../silences.js';
import type { Location, WrittenAttribute, WrittenNode } from '../tree.js';
import { HTMX_PARTIAL } from '../visit.js';
import { DocumentOutline } from './outline.js';
import { type OpenQuote, openQuoteBehind } from './quotes.js';
import { type Repair, WrittenTags } from './written.js';

/** Measured over a whole check. */
const COST = { element: 1500, attribute: 400, text: 300, character: 6 };

/** Where a parsed node starts. One that the parser supplied has no offset. */
interface Offsets {
  offset?: number;
  endOffset?: number | undefined;
  attributeOffsets?: Record<string, Token.Location> | undefined;
}

export interface ReadMarkup {
  readonly nodes: WrittenNode[];
  readonly notes: Repair[];
  readonly comments: Comment[];
  /** The first quote that is not closed. What follows it has been misread. */
  readonly openQuote: OpenQuote | undefined;
  /** Where each start tag begins and ends, in order. */
  readonly startTags: [start: number, end: number][];
}

/** parse5's own errors that other rules word better. */
const REWORDED =
  /doctype|^(end-tag-without-matching|open-elements-left|closing-of-element|misplaced-start|abandoned-head|disallowed-content|nested-noscript|eof-in-element)/;

const ADVICE: Record<string, string> = {
  'unexpected-question-mark-instead-of-tag-name':
    'HTML has no such processing instruction: write a comment, or &lt;?',
  'unexpected-character-in-unquoted-attribute-value': 'This value needs a quote at its start and at its end',
  'duplicate-attribute': 'This attribute is given twice, and the second is ignored',
  'non-void-html-element-start-tag-with-trailing-solidus':
    'A slash does not close this element: write an end tag',
};

class Reader {
  readonly notes: Repair[] = [];
  readonly comments: Comment[] = [];
  readonly startTags: ReadMarkup['startTags'] = [];
  readonly #templates = new WeakMap<object, Parsed.Element>();
  openQuote: OpenQuote | undefined;
  #latest: Parsed.Element | undefined;

  constructor(
    private readonly limits: Limits,
    private readonly page: string,
    /** Where the markup of this reader starts in the page. */
    private readonly base: number,
  ) {}

  #note(...[rule, message, offset]: Repair): void {
    this.limits.spend(500);
    this.notes.push([rule, message, this.base + offset]);
  }

  options(): ParseOptions<DefaultTreeAdapterMap> {
    let isFostering = false;
    const adapter: TreeAdapter<DefaultTreeAdapterMap> = {
      ...defaultTreeAdapter,
      createElement: (...args) => {
        this.#latest = defaultTreeAdapter.createElement(...args);
        return this.#latest;
      },
      setTemplateContent: (template, content) => {
        this.#templates.set(content, template);
        defaultTreeAdapter.setTemplateContent(template, content);
      },
      insertTextBefore: (parent, text, next) => {
        isFostering = /[^ \t\n\f\r]/.test(text);
        defaultTreeAdapter.insertTextBefore(parent, text, next);
      },
      // Only so that the parser says where each element ends.
      getNodeSourceCodeLocation: (node) => ('tagName' in node ? ({} as Token.ElementLocation) : undefined),
      updateNodeSourceCodeLocation(node: Parsed.Node & Offsets, { endTag, endOffset }) {
        node.endOffset = endTag?.startOffset ?? endOffset;
      },
      setNodeSourceCodeLocation: (node: Parsed.Node & Offsets, location) => {
        if (!location) return;
        if (isFostering)
          this.#note(
            'nesting',
            'A table takes text only in its cells, so the parser moves this out',
            location.startOffset,
          );
        isFostering = false;
        if ('data' in node)
          this.comments.push({
            value: node.data,
            start: this.base + location.startOffset,
            end: this.base + location.endOffset,
          });
        node.offset ??= location.startOffset;
        if ('attrs' in node) node.attributeOffsets ??= location.attrs;
      },
    };
    return {
      treeAdapter: this.limits.guard(adapter),
      sourceCodeLocationInfo: true,
      scriptingEnabled: false,
      keepSpelling() {},
      templateName: HTMX_PARTIAL,
    };
  }

  /** A fragment may mix what no one parent takes, such as `div` and `tr`. `onRestart` gets the offset at which that happens, so that the rules see both. */
  parse(markup: string, asDocument: boolean, onRestart?: (offset: number) => never): Parsed.ParentNode {
    const tags = new WrittenTags();
    const outline = asDocument ? new DocumentOutline(markup) : undefined;
    const options = this.options();
    options.onStartTag = (token, isDropped) => {
      const offset = token.location?.startOffset ?? 0;
      if (isDropped && tags.isAtTop && offset > 0) onRestart?.(offset);
      this.startTags.push([this.base + offset, this.base + (token.location?.endOffset ?? 0)]);
      tags.start(token, isDropped ? undefined : this.#latest);
      outline?.start(token, isDropped ? undefined : this.#latest);
    };
    options.onEndTag = (token) => {
      tags.end(token);
      outline?.end(token);
    };
    options.onParseError = ({ code, startOffset }) => {
      this.openQuote ??= openQuoteBehind(this.page, code, this.base + startOffset);
      const isMarker = /^\?(start|end|marker)[\s?>]/.test(markup.slice(startOffset, startOffset + 8));
      if (!isMarker && !REWORDED.test(code))
        this.#note(
          'syntax',
          ADVICE[code] ?? `The parser has to repair this: ${code.replaceAll('-', ' ')}`,
          startOffset,
        );
    };
    const root = parseHtml(markup, options, asDocument ? undefined : null);
    tags.finish(({ parentNode }) =>
      parentNode && 'tagName' in parentNode ? parentNode : this.#templates.get(parentNode ?? {}),
    );
    for (const note of [...tags.notes, ...(outline?.notes ?? [])]) this.#note(...note);
    return root;
  }

  #spellingOf(name: string, start: number): string | undefined {
    if (this.page.startsWith(name, start)) return undefined;
    const written = this.page.slice(start, start + name.length);
    return asciiLowerCase(written) === asciiLowerCase(name) ? written : undefined;
  }

  nodesOf(parent: Parsed.ParentNode, locate: (offset: number) => Location, fallback = 0): WrittenNode[] {
    const children = ('content' in parent ? parent.content : parent).childNodes as (Parsed.ChildNode &
      Offsets)[];
    return children.flatMap((node): WrittenNode | [] => {
      const offset = node.offset ?? fallback;
      if ('value' in node) {
        const start = offset + Math.max(node.value.search(/[^ \t\n\f\r]/), 0);
        return { kind: 'text', value: node.value, at: locate(this.base + start) };
      }
      if (!('tagName' in node)) return [];
      const attributes = new Map<string, WrittenAttribute>();
      for (const { prefix, name: local, value } of node.attrs) {
        const name = prefix ? `${prefix}:${local}` : local;
        const start = this.base + (node.attributeOffsets?.[asciiLowerCase(name)]?.startOffset ?? offset);
        attributes.set(name, { value, spelling: this.#spellingOf(name, start), at: locate(start) });
      }
      const at = locate(this.base + offset);
      return {
        kind: 'element',
        name: node.tagName,
        spelling: this.#spellingOf(node.tagName, this.base + offset + 1),
        namespace: node.namespaceURI,
        attributes,
        at,
        end: node.endOffset === undefined ? undefined : locate(this.base + node.endOffset),
        children: this.nodesOf(node, locate, offset),
      };
    });
  }
}

class Restart {
  constructor(readonly offset: number) {}
}

function doctypeNote({ childNodes }: Parsed.ParentNode): Repair[] {
  const doctype = childNodes.find(
    (node): node is Parsed.DocumentType & Offsets => node.nodeName === '#documentType',
  );
  if (doctype?.name !== 'html')
    return [['doctype', 'A document starts with <!DOCTYPE html>', doctype?.offset ?? 0]];
  const isLegacy = doctype.publicId !== '' || !/^(about:legacy-compat)?$/.test(doctype.systemId);
  return isLegacy
    ? [['obsolete', 'This doctype is obsolete: write <!DOCTYPE html>', doctype.offset ?? 0]]
    : [];
}

/** Of what was parsed as a document only for its `head` or `body`, those. */
function writtenPart(root: Parsed.ParentNode): Parsed.ParentNode {
  const lift = (node: Parsed.ChildNode & Offsets): Parsed.ChildNode[] =>
    'tagName' in node && node.offset === undefined ? node.childNodes.flatMap(lift) : [node];
  return { ...root, childNodes: root.childNodes.flatMap(lift) } as Parsed.ParentNode;
}

export function readMarkup(
  place: string,
  markup: string,
  isXml: boolean,
  locate: (offset: number) => Location,
): ReadMarkup {
  const limits = limitsFor(place, markup, COST);
  const pieces: [Reader, Parsed.ParentNode][] = [];
  const reader = new Reader(limits, markup, 0);
  if (isXml) {
    pieces.push([
      reader,
      parseXhtml(place, markup, { ...reader.options(), serialise: (fragment) => serialize(fragment) }),
    ]);
  } else if (isDocument(markup)) {
    const root = reader.parse(markup, true);
    const isWhole = root.childNodes.some(
      (node: Parsed.ChildNode & Offsets) => node.nodeName !== '#comment' && node.offset !== undefined,
    );
    if (isWhole) reader.notes.push(...doctypeNote(root));
    pieces.push([reader, isWhole ? root : writtenPart(root)]);
  }
  for (let start = 0, end = markup.length; pieces.length === 0 || (start > 0 && start < markup.length); ) {
    const piece = new Reader(limits, markup, start);
    try {
      pieces.push([
        piece,
        piece.parse(markup.slice(start, end), false, (offset) => {
          throw new Restart(offset);
        }),
      ]);
      [start, end] = [end, markup.length];
    } catch (error) {
      if (!(error instanceof Restart)) throw error;
      end = start + error.offset;
    }
  }
  return {
    nodes: pieces.flatMap(([each, root]) => each.nodesOf(root, locate)),
    notes: pieces.flatMap(([{ notes }]) => notes),
    openQuote: pieces.find(([{ openQuote }]) => openQuote)?.[0].openQuote,
    comments: pieces.flatMap(([{ comments }]) => comments),
    startTags: pieces.flatMap(([{ startTags }]) => startTags),
  };
}
