import { type Attribute, attributeTables, type Spec, unique, type ValueKind } from '../model.js';
import { ifStrict, listInWords, pascalCase, quote, union } from './source-file.js';

/** Accepted, but left out of the editor's suggestions. */
const unlisted = (type: string): string => `((${type}) & { readonly '~unlisted'?: never })`;

/** Beside keywords, a plain `string` would swallow them and their suggestions. */
const anyString = (keywords: string | undefined): string => (keywords ? '(string & {})' : 'string');

/** For each kind of value, the members of its type and its words in hover text. */
const KINDS: Record<ValueKind, [type: (keywords: string | undefined) => string[], words: string]> = {
  text: [(keywords) => [anyString(keywords), 'number', 'SafeJs', 'ContextText'], 'text'],
  format: [(keywords) => [anyString(keywords), 'SafeJs', 'ContextText'], 'a string'],
  number: [() => ['number', `\`\${number}\``], 'a number'],
  boolean: [() => ['boolean'], 'a boolean (`true` writes the bare name)'],
  'true-false': [() => ['boolean'], 'a boolean (written as a word)'],
  tokens: [
    (keywords) => [keywords ? `TokenList<${keywords}>` : 'TokenList'],
    'tokens, in a string or an array',
  ],
  url: [
    () => ['string', 'URL', 'SafeUrl', 'SafeJs', 'ContextText'],
    'a URL (one that could run script is blocked)',
  ],
  code: [() => ["Code<'write js`…`, or json(…) for data'>", "''"], 'code from `js`, `json` or `unsafeJs`'],
  json: [() => ["Code<'write json(…), or js`…` for code'>"], 'data from `json`'],
  class: [() => ['ClassValue'], 'a string, an array or `{ name: condition }`'],
  style: [() => ['StyleValue'], 'a string or an object of declarations'],
  'frame-source': [
    () => ['string', 'SafeHtml'],
    '`SafeHtml` as the markup of the frame, or a string as its text',
  ],
  'custom-command': [() => [`\`--\${string}\``], 'a name that starts with `--`'],
  fallbacks: [(keywords) => [`Several<${keywords}>`], 'several of these in order of preference'],
  data: [
    () => ['string', 'number', 'bigint', 'boolean', 'SafeJs', 'ContextText'],
    'text, a number or a boolean (written as a word)',
  ],
  anything: [() => ['unknown'], 'any value'],
};

/** These are not of the kind `url`, since they hold several addresses or have htmx's rule, but a `URL` is written in them too. */
const ALSO_TAKES_URL =
  /^(archive|profile|ping|(image)?srcset|hx-(get|post|put|patch|delete|query|action|(push|replace)-url|(sse|ws):connect))$/;

/** `jsx-forms.ts` makes discriminants of these, and the compiler tries at most 25 combinations of their members. */
const NARROW = /^(property|resource)$/;

/** Mail needs more than a number only on `img`, but a size that is passed on from there has to fit the others. */
const SIZE = /^(width|height)$/;

const MODIFIER = `\${Example extends \`\${infer Name}:\${string}\` ? Name : never}:\${string}`;

const FORMAT_IT = 'make a string of it, as with date.toISOString()';

/** The types that `typeOf` uses: the name with its parameters, the type, and its comment. */
export const VALUE_HELPERS: [head: string, type: string, doc: string][] = [
  [
    'URL',
    '{ readonly href: string; readonly origin: string; readonly searchParams: { sort(): void } }',
    'A `URL`, by its shape, since a program may have the types of neither the DOM nor Node.',
  ],
  [
    'Code<Words extends string>',
    "SafeJs & { readonly '~unlisted'?: Words & never }",
    '`SafeJs`, under a name that says in an error what to write.',
  ],
  [
    'ContextText',
    `Provided | (${quote(FORMAT_IT)} & Date)`,
    'No value has the second type. An error explains it for a `Date`, which it resembles most, and so gives the cure.',
  ],
  ['Also<Keyword extends string>', unlisted('Keyword'), 'Accepted, but not suggested.'],
  [
    'NotBoolean<Words extends string>',
    "string & { readonly '~refused': Words }",
    'No value has this type, whose name says in an error what to write.',
  ],
  [
    'OwnName<Name extends string>',
    ifStrict(`NotBoolean<\`write \${Name}: true or a keyword, not its own name\`>`, 'Also<Name>'),
    'Only a boolean attribute may have its name as its value, but released programs give it to others too.',
  ],
  [
    'EmailSize',
    `IsEmail extends true ? \`\${number}%\` | 'auto' : never`,
    'What `tagwright/email` adds to a size in pixels.',
  ],
  [
    'Several<Keyword extends string>',
    unlisted(`\`\${Keyword} \${string}\``),
    'A keyword, then others to fall back on.',
  ],
  [
    'Choice<Keyword extends string>',
    `Keyword | ${unlisted('Uppercase<Keyword> | Capitalize<Keyword>')}`,
    'One of the keywords. In capitals, or with a first one, it is accepted but not suggested.',
  ],
  [
    'Modified<Keyword extends string, Example extends string, Unlisted extends string>',
    `\`\${Keyword} \${Example}\` | ${unlisted(`\`\${'' | \`\${Keyword | Unlisted} \`}${MODIFIER}\``)}`,
    'A keyword with modifiers, or those alone. The examples are suggested.',
  ],
];

/** The hand-written types that attributes use, by their file in `src/runtime/types/`. */
export const VALUE_TYPES: Record<string, string[]> = {
  'attribute-values': ['ClassValue', 'ContextText as Provided', 'StyleValue', 'TokenList', 'Without'],
  'safe-html': ['SafeHtml'],
  'one-of': ['Sealed'],
  switch: ['IsEmail', 'IsStrict', 'LibraryAttributes', 'OfficeNamespaces'],
  trusted: ['SafeJs', 'SafeUrl'],
};

const MAX_KEYWORDS_IN_HOVER = 24;
/** A few keywords are written out, so that an error lists them. More get a name. */
const MAX_KEYWORDS_IN_ERRORS = 8;

export function valueInWords({ accepts, keywords, modifiers }: Attribute): string {
  const listed = keywords.slice(0, MAX_KEYWORDS_IN_HOVER).map((keyword) => `\`${keyword || '""'}\``);
  if (keywords.length > listed.length) listed.push(`one of ${keywords.length - listed.length} more`);
  if (accepts.includes('tokens') && listed.length > 0)
    return `Takes ${KINDS.tokens[1]}, such as ${listInWords(listed, 'or')}.`;
  const kinds = accepts.filter((kind) => kind !== 'format' || !accepts.includes('text'));
  const modified = modifiers ? `, then modifiers such as \`${modifiers[0]}\`` : '';
  return `Takes ${listInWords([...listed, ...kinds.map((kind) => KINDS[kind][1])], 'or')}${modified}.`;
}

/** Gives each large set of keywords one named union: after its attribute, and after its first owner too if most attributes of that name differ. */
export class KeywordUnions {
  readonly types = new Map<string, string>();
  private readonly names = new Map<string, string>();

  constructor(spec: Spec) {
    const uses = attributeTables(spec).flatMap(([owner, attributes]) =>
      Object.entries(attributes)
        .filter(([, { keywords }]) => keywords.length > MAX_KEYWORDS_IN_ERRORS)
        .map(([name, { keywords }]) => ({
          owner: owner.replace(/ .*|>/, ''),
          name,
          type: union(keywords.map(quote)),
        })),
    );
    for (const { owner, name, type } of uses) {
      if (this.names.has(`${name} ${type}`)) continue;
      const namesakes = uses.filter((use) => use.name === name);
      const ambiguous = namesakes.filter((use) => use.type === type).length <= namesakes.length / 2;
      let typeName = `${ambiguous ? pascalCase(owner) : ''}${pascalCase(name)}Keyword`;
      while (this.types.has(typeName)) typeName += '_';
      this.names.set(`${name} ${type}`, typeName);
      this.types.set(typeName, type);
    }
  }

  typeOf(name: string, { accepts, keywords, spellings, anyCase, modifiers, required }: Attribute): string {
    if (accepts.includes('anything')) return 'unknown';
    const literals = keywords.length > 0 ? union(keywords.map(quote)) : undefined;
    const named = this.names.get(`${name} ${literals}`) ?? literals;
    const kinds = accepts.filter(
      (kind) => !(accepts.includes('text') && (kind === 'format' || kind === 'number')),
    );
    const members = kinds
      .flatMap((kind) => KINDS[kind][0](named))
      .filter((member) => member !== 'ContextText' || !NARROW.test(name));
    if (anyCase) members.unshift(`Choice<${named}>`);
    else if (named && !accepts.includes('tokens')) members.unshift(named);
    // `checked="checked"` is conforming HTML too. An attribute with other keywords than `true` is not boolean.
    // `& String` keeps the name out of the editor's suggestions, and brings no name of ours into an error.
    if (accepts.includes('boolean') && !keywords.includes(name) && accepts.length === 1)
      members.push(
        keywords.some((keyword) => !/^(true)?$/.test(keyword))
          ? `OwnName<${quote(name)}>`
          : `(${quote(name)} & String)`,
      );
    if (ALSO_TAKES_URL.test(name)) members.push('URL');
    if (SIZE.test(name) && kinds.includes('number')) members.push('EmailSize');
    if (spellings) members.push(`Also<${union(spellings.map(quote))}>`);
    if (modifiers)
      members.push(
        `Modified<${named}, ${union(modifiers.map(quote))}, ${union((spellings ?? []).map(quote))}>`,
      );
    const type = union(unique(members));
    // Written out, the modifiers would fill an error.
    if (modifiers) this.types.set(`${pascalCase(name)}Value`, type);
    return union([modifiers ? `${pascalCase(name)}Value` : type, ...(required ? [] : ['null', 'undefined'])]);
  }
}
