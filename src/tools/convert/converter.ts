import { type DefaultTreeAdapterTypes, html } from 'parse5';
import { doctypeMarkup } from '../../markup/parse/doctype.js';
import type { ElementDefinition as Runtime } from '../../runtime/core/elements/element.js';
import { isPlain } from '../../runtime/core/elements/syntaxes.js';
import { attempt } from '../../runtime/core/values/errors.js';
import { escapeText, escapeValue, keepReturns } from '../../runtime/core/values/escape.js';
import { elementNamed } from '../../runtime/html/by-name.js';
import { doctype } from '../../runtime/html/leaves.js';
import type { ParsedElement, ParsedNode } from '../../standard/display.js';
import {
  attributeRuleOf,
  type ElementRule,
  type Given,
  missingAttributes,
  nestingProblem,
  type Setting,
  settingIn,
  UNCHECKED,
} from '../../standard/model.js';
import {
  call,
  list,
  type Printable,
  property,
  stringLiteral,
  templateLiteral,
  withSuffix,
} from '../source/print.js';
import { attributeValue, type ConvertedValue, scriptValue } from './attributes.js';
import { Module } from './module.js';
import { childrenOf, identify, marks, textOf, withoutImplied } from './nodes.js';
import { markupOf, parsePage } from './page.js';
import { type Report, reportOn } from './reports.js';
import { contentSurvives, rewritesAs, scriptSurvives } from './rewrite.js';
import { isBlank, keepsSpace, shownTexts } from './white-space.js';

interface Surrounding {
  readonly setting: Setting;
  readonly keepsSpace: boolean;
  readonly depth: number;
}

/** An element's code, but for its children: where they stand, and what to make of their code. */
interface Opened {
  readonly inner: Surrounding;
  close(children: Printable[]): Printable;
}

/** A list of siblings, part of the way through. */
interface Level extends Opened {
  readonly parent: ParsedElement | undefined;
  readonly nodes: readonly ParsedNode[];
  readonly shown: readonly (string | undefined)[];
  readonly codes: Printable[];
  index: number;
}

function levelOf(
  parent: ParsedElement | undefined,
  nodes: readonly ParsedNode[],
  { inner, close }: Opened,
): Level {
  const isForeign = parent !== undefined && parent.namespaceURI !== html.NS.HTML;
  const shown = inner.keepsSpace || isForeign ? [] : shownTexts(parent, nodes);
  return { inner, close, parent, nodes, shown, codes: [], index: 0 };
}

/** Deeper subtrees become constants, and longer lists arrays, which compilers and engines take in any size. */
const MAX_NESTING = 30;
const MAX_ARGUMENTS = 200;

const placeIn = (node: ParsedElement, outer: Surrounding, setting: Setting): Surrounding => ({
  setting,
  keepsSpace: outer.keepsSpace || keepsSpace(node),
  depth: outer.depth + 1,
});

/** Turns parsed nodes into calls, and notes each way out that it has to take. */
export class Converter {
  constructor(
    private readonly keepWhitespace: boolean,
    private readonly onReport: (report: Report) => void,
    readonly module: Module = new Module(),
    private readonly inFrame = false,
  ) {}

  /** A loop, since the deepest pages would take more stack than there is. */
  view(nodes: readonly ParsedNode[]): Printable {
    const inner = { setting: UNCHECKED, keepsSpace: this.keepWhitespace, depth: 0 };
    const levels = [levelOf(undefined, nodes, { inner, close: (codes) => this.#joined(codes) })];
    for (;;) {
      const level = levels.at(-1) as Level;
      const node = level.nodes[level.index++];
      if (!node) {
        const { codes } = levels.pop() as Level;
        const code = level.close(codes.length > MAX_ARGUMENTS ? [list('[', codes, ']')] : codes);
        const outer = levels.at(-1);
        if (!outer) return code;
        outer.codes.push(this.#shallow(code, outer.inner));
      } else if ('tagName' in node) {
        const opened = this.#element(node, level.inner);
        if (typeof opened === 'object' && 'inner' in opened)
          levels.push(levelOf(node, childrenOf(node), opened));
        else level.codes.push(this.#shallow(opened, level.inner));
      } else {
        const code = this.#leaf(node, level);
        if (code) level.codes.push(code);
      }
    }
  }

  #joined(codes: Printable[]): Printable {
    const [only] = codes;
    return only && codes.length === 1 && typeof only !== 'string'
      ? only
      : list(`${this.module.use('concat')}(`, codes, ')');
  }

  #report(node: ParsedNode, reason: string, attribute?: string): void {
    this.onReport(reportOn(node, reason, attribute));
  }

  #verbatim(node: ParsedNode, markup: string, reason: string): Printable {
    this.#report(node, `${reason}; written with unsafeHtml`);
    return call(this.module.use('unsafeHtml'), stringLiteral(markup));
  }

  #cast(node: ParsedNode, code: Printable, reason: string): Printable {
    this.#report(node, `${reason}; cast to SafeHtml`);
    return withSuffix(code, ' as SafeHtml');
  }

  #leaf(
    node: Exclude<ParsedNode, ParsedElement>,
    { parent, shown, index, inner: { setting } }: Level,
  ): Printable | undefined {
    if ('data' in node) return this.#comment(node);
    if (!('value' in node)) return this.#doctype(node);
    const text = shown[index - 1] ?? node.value;
    const neverShows =
      parent !== undefined &&
      (parent.namespaceURI !== html.NS.HTML || parent.tagName === 'iframe') &&
      !this.keepWhitespace &&
      isBlank(text) &&
      setting.refuserOf('#text');
    return text === '' || neverShows ? undefined : this.#text(node, text, setting);
  }

  #text(node: ParsedNode, text: string, setting: Setting): Printable {
    if (text.includes('\r'))
      return this.#verbatim(node, keepReturns(escapeText(text)), 'the text holds a carriage return');
    const refuser = setting.refuserOf('#text');
    if (!refuser) return stringLiteral(text);
    if (!/[^ \t\n\f]/.test(text)) return call(this.module.useHelper('space'), stringLiteral(text));
    return this.#cast(
      node,
      call(this.module.use('text'), stringLiteral(text)),
      `<${refuser}> does not take text`,
    );
  }

  #comment(node: DefaultTreeAdapterTypes.CommentNode): Printable {
    const mark = marks.get(node);
    if (mark) return this.#verbatim(node, mark, 'only a browser takes this for a comment');
    return call(this.module.use('comment'), stringLiteral(node.data));
  }

  #doctype(node: DefaultTreeAdapterTypes.DocumentType): Printable {
    const ids = Object.entries({ publicId: node.publicId, systemId: node.systemId }).filter(([, id]) => id);
    if (node.name === 'html' && attempt(() => doctype(Object.fromEntries(ids)))) {
      return call(
        this.module.use('doctype'),
        ...(ids.length > 0
          ? [
              list(
                '{',
                ids.map(([name, id]) => property(name, stringLiteral(id))),
                '}',
              ),
            ]
          : []),
      );
    }
    return this.#verbatim(node, doctypeMarkup(node), 'this is not a doctype of HTML');
  }

  #code(node: ParsedElement): Printable[] {
    const text = textOf(node);
    if (text === '') return [];
    if (node.tagName === 'style') {
      const template = templateLiteral(text);
      return [template ? this.module.use('css') + template : stringLiteral(text)];
    }
    // A template cannot hold a backslash before `${`, but two can, if they part between its characters.
    const pieces = text.split(/(?<=(?<!\\)(?:\\\\)*\\\$)(?=\{)/);
    if (pieces.length > 1 && pieces.every(templateLiteral) && scriptSurvives(pieces))
      return pieces.map((piece) => scriptValue(piece).code(this.module));
    const { code, trust } = scriptValue(text);
    if (trust) this.#report(node, `${trust}; written with unsafeJs`);
    return [code(this.module)];
  }

  /** Why the typed function cannot write the element, each reason with the attribute that it is about. */
  #problems(
    node: ParsedElement,
    rule: ElementRule | undefined,
    given: Given,
    values: ReadonlyMap<string, ConvertedValue>,
  ): [reason: string, attribute?: string][] {
    const tag = `<${node.tagName}>`;
    if (!rule) return [[`there is no element ${tag}`]];
    const wrong = [...values].filter(([, value]) => !value.typed);
    return [
      ...wrong.map(([name]): [string, string] => [
        attributeRuleOf(rule, given, name)
          ? `"${name}" on ${tag} does not take this value`
          : `${tag} has no attribute "${name}"`,
        name,
      ]),
      ...missingAttributes(rule, given).map((name): [string] => [`${tag} needs "${name}"`]),
    ];
  }

  /** `srcdoc` as calls, if they need no way out and write the very same attribute. */
  #frameSource(markup: string | undefined): ConvertedValue | undefined {
    if (this.inFrame || !markup?.includes('<')) return undefined;
    const nodes = attempt(() => withoutImplied(parsePage(markup).root.childNodes));
    if (!nodes || !rewritesAs(nodes, markup)) return undefined;
    let waysOut = 0;
    const code = (module: Module): Printable =>
      new Converter(true, () => waysOut++, module, true).view(nodes);
    code(new Module());
    return waysOut > 0 ? undefined : { code, typed: true };
  }

  /** The attributes that the runtime can write back as they are. */
  #values(node: ParsedElement, runtime: Runtime): Map<string, ConvertedValue> {
    const { id, entry, rule, given } = identify(node);
    const values = new Map<string, ConvertedValue>();
    for (const name of given.keys()) {
      const value =
        (id === 'iframe' && name === 'srcdoc' && this.#frameSource(given.get(name))) ||
        attributeValue(runtime, given, name, rule && attributeRuleOf(rule, given, name), entry !== 'html');
      if (value) values.set(name, value);
    }
    return values;
  }

  /** An element that no tag function can write. If its content is plain markup, only its tags are taken on trust. */
  #unwritable(node: ParsedElement, runtime: Runtime | undefined, outer: Surrounding): Printable | Opened {
    const { tagName } = node;
    const reason = `no tag function can write this <${tagName}> as it is`;
    if (!isPlain(runtime?.syntax)) return this.#verbatim(node, markupOf(node), reason);
    const attributes = [...identify(node).given].map(
      ([name, value]) => ` ${name}="${keepReturns(escapeValue(value))}"`,
    );
    const start = this.#verbatim(node, `<${tagName}${attributes.join('')}>`, reason);
    const end = call('unsafeHtml', stringLiteral(`</${tagName}>`));
    return {
      inner: placeIn(node, outer, UNCHECKED),
      close: (children) =>
        withSuffix(list(`${this.module.use('concat')}(`, [start, ...children, end], ')'), ' as SafeHtml'),
    };
  }

  #element(node: ParsedElement, outer: Surrounding): Printable | Opened {
    const { tagName } = node;
    const { entry, id, rule, given } = identify(node);
    const runtime = attempt(() => elementNamed(tagName, ''));
    const values = runtime ? this.#values(node, runtime) : new Map<string, ConvertedValue>();
    const problems = this.#problems(node, rule, given, values);
    const isCode = tagName === 'script' || tagName === 'style';

    // `element` knows code only in HTML's syntax.
    const writable = values.size === given.size && !(isCode && entry !== 'html' && problems.length > 0);
    if (!runtime || !writable || !contentSurvives(node, runtime))
      return this.#unwritable(node, runtime, outer);

    const typed = problems.length === 0 ? rule : undefined;
    const isCustom = !rule && entry === 'html' && tagName.includes('-');
    if (!isCustom)
      for (const [reason, attribute] of problems)
        this.#report(node, `${reason}; written with element()`, attribute);
    for (const [name, { trust }] of values) if (trust) this.#report(node, `${trust}; marked unsafe`, name);
    const misplaced = typed && nestingProblem(id, given, outer.setting);
    const setting = typed ? settingIn(id, typed, misplaced ? UNCHECKED : outer.setting) : UNCHECKED;

    for (const name of given.keys()) {
      const library = typed && attributeRuleOf(typed, given, name)?.entry;
      if (library) this.module.useLibrary(library);
    }
    const attributes = [...values].map(([name, value]) => property(name, value.code(this.module)));
    const close = (children: Printable[]): Printable => {
      const args = attributes.length > 0 ? [list('{', attributes, '}'), ...children] : children;
      if (!typed) return list(`${this.module.use('element')}(`, [stringLiteral(tagName), ...args], ')');
      const code = list(`${this.module.useTag(tagName, entry)}(`, args, ')');
      return misplaced ? this.#cast(node, code, misplaced) : code;
    };
    return isCode ? close(this.#code(node)) : { inner: placeIn(node, outer, setting), close };
  }

  #shallow(code: Printable, { depth }: Surrounding): Printable {
    return depth > 0 && depth % MAX_NESTING === 0 ? this.module.hoist(code) : code;
  }
}
