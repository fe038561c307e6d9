import { type Attribute, attributeTables, type Spec, unique, type ValueKind } from '../model.js';
import { listInWords, pascalCase, quote, union } from './source-file.js';

/** For each kind of value, its type from `src/types/attribute-values.ts` and its words in hover text. */
const KINDS: Record<ValueKind, [type: (keywords: string | undefined) => string, words: string]> = {
  text: [(keywords) => (keywords ? 'OtherText' : 'TextValue'), 'text'],
  format: [(keywords) => (keywords ? 'OtherString' : 'StringValue'), 'a string'],
  number: [() => 'NumberValue', 'a number'],
  boolean: [() => 'boolean', 'a boolean (`true` writes the bare name)'],
  'true-false': [() => 'boolean', 'a boolean (written as a word)'],
  tokens: [
    (keywords) => (keywords ? `TokenList<${keywords}>` : 'TokenList'),
    'tokens, in a string or an array',
  ],
  url: [() => 'UrlValue', 'a URL (one that could run script is blocked)'],
  code: [() => "SafeJs | ''", 'code from `js`, `json` or `unsafeJs`'],
  class: [() => 'ClassValue', 'a string, an array or `{ name: condition }`'],
  style: [() => 'StyleValue', 'a string or an object of declarations'],
  'frame-source': [() => 'FrameSource', '`SafeHtml` as the markup of the frame, or a string as its text'],
  'custom-command': [() => 'CustomCommand', 'a name that starts with `--`'],
  fallbacks: [(keywords) => `WithFallbacks<${keywords}>`, 'several of these in order of preference'],
  data: [() => 'DataValue', 'text, a number or a boolean (written as a word)'],
  anything: [() => 'unknown', 'any value'],
};

export const VALUE_TYPES: string[] = [
  'Absent',
  'Unlisted',
  ...unique(
    Object.values(KINDS).flatMap(([type]) =>
      [type(undefined), type('K')].flatMap((text) => text.match(/^[A-Z]\w+/) ?? []),
    ),
  ),
].sort();

const MAX_KEYWORDS_IN_HOVER = 24;

export function valueInWords({ accepts, keywords }: Attribute): string {
  const listed = keywords.slice(0, MAX_KEYWORDS_IN_HOVER).map((keyword) => `\`${keyword || '""'}\``);
  if (keywords.length > listed.length) listed.push(`one of ${keywords.length - listed.length} more`);
  if (accepts.includes('tokens') && listed.length > 0)
    return `Takes ${KINDS.tokens[1]}, such as ${listInWords(listed, 'or')}.`;
  const kinds = accepts.filter((kind) => kind !== 'format' || !accepts.includes('text'));
  return `Takes ${listInWords([...listed, ...kinds.map((kind) => KINDS[kind][1])], 'or')}.`;
}

/** Gives each set of keywords one named union: after its attribute, and after its first owner too if most attributes of that name differ. */
export class KeywordUnions {
  readonly types = new Map<string, string>();
  private readonly names = new Map<string, string>();

  constructor(spec: Spec) {
    const uses = attributeTables(spec).flatMap(([owner, attributes]) =>
      Object.entries(attributes)
        .filter(([, { keywords }]) => keywords.length > 1 && keywords.join() !== 'true,false')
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

  typeOf(name: string, { accepts, keywords, spellings, required }: Attribute): string {
    if (accepts.includes('anything')) return 'unknown';
    const literals = keywords.length > 0 ? union(keywords.map(quote)) : undefined;
    const named = this.names.get(`${name} ${literals}`) ?? literals;
    const kinds = accepts.filter(
      (kind) => !(accepts.includes('text') && (kind === 'format' || kind === 'number')),
    );
    const members = kinds.map((kind) => KINDS[kind][0](named));
    if (named && !accepts.includes('tokens') && !accepts.includes('fallbacks')) members.unshift(named);
    if (spellings) members.push(`Unlisted<${union(spellings.map(quote))}>`);
    return union(unique(required ? members : [...members, 'Absent']));
  }
}
