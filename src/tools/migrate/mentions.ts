// Finds the settings in one file that concern the old library.

import { basename } from 'node:path';
import { visit } from 'jsonc-parser';
import { attempt } from '../../runtime/core/values/errors.js';
import { SOURCE_FILE } from '../source/files.js';
import { importNamedBy } from '../source/references.js';
import { parseSource, type Source } from '../source/source.js';
import {
  endOf,
  isWithin,
  nameOf,
  type Syntax,
  type SyntaxOf,
  startOf,
  unwrap,
  walk,
} from '../source/syntax.js';
import type { Span } from './edits.js';
import { isOldImportSource } from './libraries.js';

export interface Mention {
  readonly kind: 'import source' | 'factory' | 'honox' | 'scanner';
  readonly offset: number;
  /** The one right change, if there is one. */
  readonly edit?: { readonly span: Span; readonly text: string } | undefined;
}

/** A quick test that spares most files the parser. */
export const mayMention = (text: string): boolean =>
  /import[-_]?source|factory|pragma|jsxInject|jsx-runtime|honox\/vite|xss-scan|ts-html-plugin/i.test(text) &&
  /hono|kita|Html\.|@elysiajs|xss-scan/.test(text);

const IMPORT_SOURCE = /(jsx[-_.]?)?import[-_]?source/.source;
const FACTORY = /(jsx[-_.]?)?factory|pragma|jsxInject/.source;
const OLD_FACTORY = /\bHtml\.(createElement|h)\b|^jsx$|hono\/jsx(?!\/dom)|@kitajs\/html/;

/** `value` stands at `offset`, just as it is spelt. */
function ofSetting(key: string, value: string, offset: number): Mention[] {
  if (new RegExp(`^(${IMPORT_SOURCE})$`, 'i').test(key) && isOldImportSource(value))
    return [
      { kind: 'import source', offset, edit: { span: [offset, offset + value.length], text: 'tagwright' } },
    ];
  // The second is an alias that sends another library's JSX to the old one.
  const isFactory = new RegExp(`^(${FACTORY})$`, 'i').test(key) && OLD_FACTORY.test(value);
  const isAlias = /\/jsx(-dev)?-runtime$/.test(key) && isOldImportSource(value);
  return isFactory || isAlias ? [{ kind: isFactory ? 'factory' : 'import source', offset }] : [];
}

const IN_TEXT = new RegExp(
  `(?<![a-z])(${IMPORT_SOURCE}|${FACTORY})[\\\\"']*\\s*[:=\\s]\\s*[\\\\"']*([^\\s\\\\"',;]+)`,
  'dgi',
);

/** In a command, or in a line of TOML or YAML. */
function inText(text: string, start: number): Mention[] {
  const scanner = text.search(/(?<![\w/-])(xss-scan|ts-html-plugin)\b/);
  return [
    ...[...text.matchAll(IN_TEXT)].flatMap((match) =>
      ofSetting(match[1] as string, match[4] as string, start + (match.indices?.[4]?.[0] ?? 0)),
    ),
    ...(scanner < 0 ? [] : [{ kind: 'scanner' as const, offset: start + scanner }]),
  ];
}

function inJson(text: string): Mention[] {
  const mentions: Mention[] = [];
  visit(text, {
    onLiteralValue(value, offset, length, _line, _column, pathOf) {
      if (typeof value !== 'string') return;
      const spelt = text.slice(offset + 1, offset + length - 1);
      mentions.push(...ofSetting(String(pathOf().at(-1)), spelt, offset + 1), ...inText(spelt, offset + 1));
    },
  });
  return mentions;
}

const inLines = (text: string): Mention[] =>
  [...text.matchAll(/^(?![ \t]*(#|\/\/)).+/gm)].flatMap((line) => inText(line[0], line.index));

/** HonoX reads `jsxImportSource` from `tsconfig.json`, and would load its islands' helpers from tagwright. */
function ofHonox({ text }: Source, call: SyntaxOf<'CallExpression'>): Mention[] {
  const mention = (at?: number, added?: string): Mention[] => [
    { kind: 'honox', offset: startOf(call), edit: at && added ? { span: [at, at], text: added } : undefined },
  ];
  const quote = /from "honox/.test(text) ? '"' : "'";
  let missing = `reactApiImportSource: ${quote}hono/jsx${quote}`;
  let [options] = call.arguments as (Syntax | undefined)[];
  if (!options) return mention(endOf(call) - 1, `{ islandComponents: { ${missing} } }`);
  for (const key of ['islandComponents', 'reactApiImportSource']) {
    const object: Syntax = unwrap(options as Syntax);
    if (object.type !== 'ObjectExpression') return mention();
    const given = object.properties.find(
      (each) => each.type === 'Property' && nameOf(each.key, each.computed) === key,
    );
    options = given?.type === 'Property' ? given.value : undefined;
    if (options) continue;
    if (key === 'islandComponents') missing = `${key}: { ${missing} }`;
    if (object.properties.some(({ type }) => type === 'SpreadElement')) return mention();
    const [first] = object.properties;
    if (!first) return mention(startOf(object) + 1, ` ${missing} `);
    return mention(
      startOf(first),
      `${missing},${/\r?\n[ \t]*$/.exec(text.slice(0, startOf(first)))?.[0] ?? ' '}`,
    );
  }
  return [];
}

/** The strings that a setting may be given, also through conditions and a constant. */
function stringsIn(source: Source, node: Syntax | null | undefined, depth = 0): Syntax[] {
  const inner = node && depth < 10 ? unwrap(node) : undefined;
  const within = (...parts: (Syntax | null | undefined)[]): Syntax[] =>
    parts.flatMap((part) => stringsIn(source, part, depth + 1));
  if (inner?.type === 'ConditionalExpression') return within(inner.consequent, inner.alternate);
  if (inner?.type === 'LogicalExpression') return within(inner.left, inner.right);
  const declaration = inner?.type === 'Identifier' ? source.scopes.bindingOf(inner)?.declaration : undefined;
  if (declaration?.type === 'VariableDeclarator') return within(declaration.init);
  return inner?.type === 'Literal' || inner?.type === 'TemplateLiteral' ? [inner] : [];
}

function inCode(source: Source): Mention[] {
  const mentions: Mention[] = [];
  const inside = (node: Syntax): [string, number] => [
    source.text.slice(startOf(node) + 1, endOf(node) - 1),
    startOf(node) + 1,
  ];
  const addSetting = (key: string | undefined, value: Syntax): void => {
    for (const string of stringsIn(source, value)) {
      const isInPlace = isWithin(string, value);
      // A constant may serve other settings too.
      mentions.push(
        ...ofSetting(key ?? '', ...inside(string)).map((each) =>
          isInPlace ? each : { ...each, edit: undefined },
        ),
      );
    }
  };
  walk(source.program, true, (node) => {
    // Text in a page, such as that of a tutorial, sets nothing.
    if (node.type.startsWith('JSX')) return undefined;
    if (node.type === 'Property') addSetting(nameOf(node.key, node.computed), node.value);
    if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression')
      addSetting(nameOf(node.left.property, node.left.computed), node.right);
    if (node.type === 'ArrayExpression')
      for (const [index, flag] of node.elements.entries()) {
        const value = node.elements[index + 1];
        if (flag?.type === 'Literal' && /^--/.test(`${flag.value}`) && value)
          addSetting(`${flag.value}`.slice(2), value);
      }
    if ((node.type === 'Literal' || node.type === 'TemplateLiteral') && /--jsx/.test(inside(node)[0]))
      mentions.push(...inText(...inside(node)));
    const imported = node.type === 'CallExpression' ? importNamedBy(source, node.callee) : undefined;
    if (imported?.specifier === 'honox/vite' && imported.name === 'default')
      mentions.push(...ofHonox(source, node as SyntaxOf<'CallExpression'>));
    return true;
  });
  return mentions;
}

export function mentionsIn(path: string, text: string): Mention[] {
  if (!SOURCE_FILE.test(path))
    return /\.jsonc?$|^\.\w+rc$/.test(basename(path)) ? inJson(text) : inLines(text);
  const source = attempt(() => parseSource(path, text));
  return source ? inCode(source) : inLines(text).map((each) => ({ ...each, edit: undefined }));
}
