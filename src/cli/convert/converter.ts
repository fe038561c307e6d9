import { type DefaultTreeAdapterTypes, html, serializeOuter } from 'parse5';
import { normal, type Element as Runtime } from '../../core/element.js';
import { escapeText, escapeValue } from '../../core/escape.js';
import * as syntaxes from '../../core/syntaxes.js';
import { elementNamed } from '../../element.js';
import { comment, doctype } from '../../leaves.js';
import type { Element, Node } from '../../pretty/layout.js';
import { unsafeJs } from '../../unsafe.js';
import { attributeValue, scriptValue, type Value } from './attributes.js';
import { type Code, call, list, property, stringLiteral, templateLiteral, withSuffix } from './code.js';
import {
  attributeRuleOf,
  type ElementRule,
  type Given,
  missingAttributes,
  nestingProblem,
  ruleOf,
  type Setting,
  settingIn,
  UNCHECKED,
} from './model.js';
import { type Entry, Module } from './module.js';
import { isBlank, keepsSpace, shownTexts } from './white-space.js';

/** A place where the code needed a way out of the checks. */
export interface Report {
  line: number;
  column: number;
  reason: string;
}

interface Place {
  readonly setting: Setting;
  readonly keepsSpace: boolean;
  readonly depth: number;
}

/** Deeper subtrees become constants, and longer lists arrays, which compilers and engines take in any size. */
const MAX_NESTING = 30;
const MAX_ARGUMENTS = 200;

const ENTRY_BY_NAMESPACE: Record<string, Entry> = {
  [html.NS.HTML]: 'html',
  [html.NS.SVG]: 'svg',
  [html.NS.MATHML]: 'math',
};

const childrenOf = (node: Element): Node[] =>
  ('content' in node ? (node as DefaultTreeAdapterTypes.Template).content : node).childNodes;
const textOf = (node: Element): string =>
  childrenOf(node)
    .map((child) => ('value' in child ? child.value : ''))
    .join('');

function attempt<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}

/** Whether the runtime would write the content of `node` back as it is. */
function contentSurvives(node: Element, runtime: Runtime, given: Given, isHtml: boolean): boolean {
  const children = childrenOf(node);
  const onlyText = children.every((child) => 'value' in child);
  if (/^(script|style|title)$/.test(node.tagName) && !onlyText) return false;
  if (!isHtml) return runtime.syntax !== syntaxes.empty;
  if (/^(iframe|noembed|noframes|xmp|plaintext)$/.test(node.tagName))
    return node.tagName === 'iframe' && isBlank(textOf(node));
  if (node.tagName !== 'script') return true;
  const start = `${runtime.start} type="${escapeValue(given.get('type') ?? '')}"`;
  return (
    attempt(() => String(runtime.syntax(runtime, start, [unsafeJs(textOf(node))]))) ===
    `${start}>${textOf(node)}${runtime.end}`
  );
}

/** Turns parsed nodes into calls, and notes each way out that it has to take. */
export class Converter {
  readonly module: Module = new Module();
  readonly reports: Report[] = [];

  constructor(private readonly keepWhitespace: boolean) {}

  view(nodes: readonly Node[]): Code {
    const codes = this.#children(undefined, nodes, {
      setting: UNCHECKED,
      keepsSpace: this.keepWhitespace,
      depth: 0,
    });
    const [only] = codes;
    return only && codes.length === 1 && typeof only !== 'string'
      ? only
      : list(`${this.module.use('concat')}(`, codes, ')');
  }

  report(node: Node, reason: string, attribute?: string): void {
    const location = node.sourceCodeLocation as Element['sourceCodeLocation'];
    const at = (attribute !== undefined && location?.attrs?.[attribute.toLowerCase()]) || location;
    this.reports.push({ line: at?.startLine ?? 1, column: at?.startCol ?? 1, reason });
  }

  #verbatim(node: Node, markup: string, reason: string): Code {
    this.report(node, `${reason}; written with unsafeHtml`);
    return call(this.module.use('unsafeHtml'), stringLiteral(markup));
  }

  #cast(node: Node, code: Code, reason: string): Code {
    this.report(node, `${reason}; cast to SafeHtml`);
    return withSuffix(code, ' as SafeHtml');
  }

  #children(parent: Element | undefined, nodes: readonly Node[], place: Place): Code[] {
    const isForeign = parent !== undefined && parent.namespaceURI !== html.NS.HTML;
    const shown = place.keepsSpace || isForeign ? [] : shownTexts(parent, nodes);
    const codes = nodes.flatMap((node, index): Code[] => {
      if ('tagName' in node) return [this.#element(node, place)];
      if ('data' in node) return [this.#comment(node)];
      if (!('value' in node)) return [this.#doctype(node)];
      const text = shown[index] ?? node.value;
      const neverShows =
        isForeign && !this.keepWhitespace && isBlank(text) && place.setting.refuserOf('#text');
      return text === '' || neverShows ? [] : [this.#text(node, text, place.setting)];
    });
    return codes.length > MAX_ARGUMENTS ? [list('[', codes, ']')] : codes;
  }

  #text(node: Node, text: string, setting: Setting): Code {
    if (text.includes('\r'))
      return this.#verbatim(
        node,
        escapeText(text).replaceAll('\r', '&#13;'),
        'the text holds a carriage return',
      );
    const refuser = setting.refuserOf('#text');
    if (!refuser) return stringLiteral(text);
    if (!/[^ \t\n\f]/.test(text)) return call(this.module.useSpace(), stringLiteral(text));
    return this.#cast(
      node,
      call(this.module.use('text'), stringLiteral(text)),
      `<${refuser}> does not take text`,
    );
  }

  #comment(node: DefaultTreeAdapterTypes.CommentNode): Code {
    const markup = `<!--${node.data}-->`;
    if (String(comment(node.data)) === markup)
      return call(this.module.use('comment'), stringLiteral(node.data));
    return this.#verbatim(node, markup, 'the comment holds an end tag that comment() would escape');
  }

  #doctype(node: DefaultTreeAdapterTypes.DocumentType): Code {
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
    const quoted = ids.map(([, id]) => (id.includes('"') ? ` '${id}'` : ` "${id}"`)).join('');
    return this.#verbatim(
      node,
      `<!DOCTYPE ${node.name}${node.publicId ? ' PUBLIC' : quoted && ' SYSTEM'}${quoted}>`,
      'this is not a doctype of HTML',
    );
  }

  #code(node: Element): Code[] {
    const text = textOf(node);
    if (text === '') return [];
    if (node.tagName === 'style') {
      const template = templateLiteral(text);
      return [template ? this.module.use('css') + template : stringLiteral(text)];
    }
    const { code, trust } = scriptValue(text);
    if (trust) this.report(node, `${trust}; written with unsafeJs`);
    return [code(this.module)];
  }

  /** Why the typed function cannot write the element, each reason with the attribute that it is about. */
  #problems(
    node: Element,
    rule: ElementRule | undefined,
    given: Given,
    values: ReadonlyMap<string, Value>,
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

  #element(node: Element, outer: Place): Code {
    const { tagName } = node;
    const entry = ENTRY_BY_NAMESPACE[node.namespaceURI] as Entry;
    const id = entry === 'html' || tagName === entry ? tagName : `${entry}:${tagName}`;
    // A name such as `svg:g` in HTML is no id of the model.
    const rule = entry === 'html' && tagName.includes(':') ? undefined : ruleOf(id);
    const given = new Map(
      node.attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]),
    );
    const runtime = attempt(() => elementNamed(tagName, ''));
    const found = [...given.keys()].map(
      (name) =>
        [
          name,
          runtime &&
            attributeValue(
              runtime,
              given,
              name,
              rule && attributeRuleOf(rule, given, name),
              entry !== 'html',
            ),
        ] as const,
    );
    const values = new Map(found.filter((pair): pair is [string, Value] => pair[1] !== undefined));
    const problems = this.#problems(node, rule, given, values);
    const isCode = tagName === 'script' || tagName === 'style';

    // `element` knows code only in HTML's syntax.
    const writable =
      runtime && values.size === given.size && !(isCode && entry !== 'html' && problems.length > 0);
    if (!writable || !contentSurvives(node, runtime, given, entry === 'html')) {
      const hasPlainContent =
        (runtime?.syntax ?? normal) === normal && tagName !== 'iframe' && !/^no(embed|frames)$/.test(tagName);
      const reason = `no tag function can write this <${tagName}> as it is`;
      if (!hasPlainContent)
        return this.#verbatim(node, serializeOuter(node, { scriptingEnabled: false }), reason);
      const start = `<${tagName}${[...given].map(([name, value]) => ` ${name}="${escapeValue(value).replaceAll('\r', '&#13;')}"`).join('')}>`;
      const inner = this.#children(node, childrenOf(node), {
        setting: UNCHECKED,
        keepsSpace: outer.keepsSpace || keepsSpace(node),
        depth: outer.depth + 1,
      });
      const halves = [
        this.#verbatim(node, start, reason),
        ...inner,
        call('unsafeHtml', stringLiteral(`</${tagName}>`)),
      ];
      return this.#shallow(
        withSuffix(list(`${this.module.use('concat')}(`, halves, ')'), ' as SafeHtml'),
        outer,
      );
    }

    const typed = problems.length === 0 ? rule : undefined;
    const isCustom = !rule && entry === 'html' && tagName.includes('-');
    if (!isCustom)
      for (const [reason, attribute] of problems)
        this.report(node, `${reason}; written with element()`, attribute);
    for (const [name, { trust }] of values) if (trust) this.report(node, `${trust}; marked unsafe`, name);
    const misplaced = typed && nestingProblem(id, given, outer.setting);
    const setting = typed ? settingIn(id, typed, misplaced ? UNCHECKED : outer.setting) : UNCHECKED;

    const attributes = [...values].map(([name, value]) => property(name, value.code(this.module)));
    const place = { setting, keepsSpace: outer.keepsSpace || keepsSpace(node), depth: outer.depth + 1 };
    const takesNothing = typed?.content.children.length === 0 && childrenOf(node).length > 0;
    const children = isCode
      ? this.#code(node)
      : this.#children(node, childrenOf(node), takesNothing ? { ...place, setting: UNCHECKED } : place);
    const args = [...(attributes.length > 0 ? [list('{', attributes, '}')] : []), ...children];
    // Not even white space compiles in an element that takes nothing, such as `iframe`.
    if (!typed || (takesNothing && children.length > 0)) {
      if (takesNothing && !isBlank(textOf(node)))
        this.report(node, `<${tagName}> takes no children; written with element()`);
      return this.#shallow(
        list(`${this.module.use('element')}(`, [stringLiteral(tagName), ...args], ')'),
        outer,
      );
    }
    const code = list(`${this.module.useTag(tagName, entry)}(`, args, ')');
    return this.#shallow(misplaced ? this.#cast(node, code, misplaced) : code, outer);
  }

  #shallow(code: Code, { depth }: Place): Code {
    return depth > 0 && depth % MAX_NESTING === 0 ? this.module.hoist(code) : code;
  }
}
