// The type of one attribute: the values of the manifest, as far as the core writes them so that the element reads them.

import {
  type AttributeDefinition,
  attributeNamed,
  code,
  frameSource,
  url,
} from '../../runtime/core/elements/attribute-rules.js';
import { defineElement } from '../../runtime/core/elements/element.js';
import { attributeText } from '../../runtime/core/elements/start-tag.js';
import { holdsUrlList } from '../../runtime/core/elements/url.js';
import { attempt } from '../../runtime/core/values/errors.js';
import { type AttributeRule, attributeRuleOf, ONLY_GLOBALS, takesString } from '../../standard/model.js';
import { stringLiteral } from '../source/print.js';
import { quoted } from './json.js';
import type { Member } from './manifest.js';
import type { Values } from './type-text.js';

export interface Typed {
  readonly name: string;
  /** The members of its union, as code. */
  readonly type: readonly string[];
  /** Hover text on what differs from the manifest. */
  readonly notes: readonly string[];
  /** Whether a string stands for a type that could not be kept. */
  readonly becameString: boolean;
  /** Whether it may take what the global attribute of its name does not. */
  readonly overridesGlobal: boolean;
}

const ANY_CUSTOM = defineElement('custom-element');
const ABSENT = ['null', 'undefined'];

/**
 * Names that do not arrive as attributes: JSX takes the first four, an object with `then` is a promise to the types, every object
 * has the names of its prototype, and `~` starts those of our brands. HTML reads a name in any letter case, so a capital gets round that.
 */
const isTaken = (name: string): boolean =>
  /^(children|key|__self|__source|then|~.*)$/.test(name) || name in Object.prototype;

const spellingOf = (name: string): string =>
  isTaken(name) ? name.replace(/[a-z]/, (letter) => letter.toUpperCase()) : name;

const acceptsAny = ({ accepts }: AttributeRule, ...kinds: string[]): boolean =>
  kinds.some((kind) => accepts.includes(kind));

function isWithin(rule: AttributeRule, key: string, { literals, anyNumber }: Values): boolean {
  const takes = (value: string | number | boolean): boolean =>
    typeof value === 'string'
      ? takesString(rule, key, value)
      : acceptsAny(rule, ...(typeof value === 'number' ? ['number', 'text'] : ['boolean', 'true-false']));
  return literals.every(takes) && (!anyNumber || takes(1));
}

/** The browser reads a global attribute too, so its type holds unless the library has values of its own. */
function keepsGlobalType(rule: AttributeRule, key: string, values: Values, isStuck: boolean): boolean {
  if (acceptsAny(rule, 'class', 'style', 'code')) return true;
  if (isStuck && acceptsAny(rule, 'boolean')) return false;
  const hasOwnWords = values.literals.some((value) => typeof value !== 'boolean');
  if (isWithin(rule, key, values)) return values.anyString || !hasOwnWords;
  // `autocorrect` may be a boolean as a property, but its attribute says `on` or `off`.
  return !hasOwnWords && !values.anyNumber && rule.keywords.length > 0 && !acceptsAny(rule, 'tokens');
}

function stringsOf(
  { guard, key }: AttributeDefinition,
  hasKeywords: boolean,
): [type: string[], note?: string] {
  if (guard === code) return [["''"]];
  if (guard === frameSource)
    return [["IframeAttributes['srcdoc']"], 'Takes `SafeHtml` as markup, or a string as text.'];
  // Beside keywords, a plain `string` would swallow them and their suggestions.
  if (hasKeywords) return [['(string & {})', 'SafeJs', 'ContextText']];
  return guard === url && !holdsUrlList(key)
    ? [["AAttributes['href']"], 'A URL that could run script is blocked, unless it comes from `unsafeUrl`.']
    : [['string', 'number', 'SafeJs', 'ContextText']];
}

/** `report` hears of each value that the core would refuse or change. */
export function typeAttribute(
  name: string,
  member: Member,
  values: Values,
  report: (what: string) => void,
): Typed {
  const attribute = attributeNamed(name, ANY_CUSTOM.place);
  const { key, guard, no } = attribute;
  const rule = key.startsWith('data-') ? undefined : attributeRuleOf(ONLY_GLOBALS, new Map(), key);
  // Those of htmx and Alpine are global only where their entry is imported.
  const global = rule?.entry ? undefined : rule;
  const { literals, anyString, anyNumber, isExact } = values;
  const isStuck = member.default === 'true' && literals.includes(false) && no === false;
  if (global && keepsGlobalType(global, key, values, isStuck)) {
    const type = [`GlobalAttributes[${stringLiteral(key)}]`];
    return { name: key, type, notes: [], becameString: false, overridesGlobal: false };
  }

  const type: string[] = [];
  const notes: string[] = [];
  const isWritten = (text: string): boolean =>
    attempt(() => attributeText(text, attribute, ANY_CUSTOM, {})) === text;
  for (const value of literals) {
    if (typeof value === 'boolean') continue;
    if (typeof value === 'number') type.push(`${value}`);
    if (isWritten(`${value}`)) type.push(stringLiteral(`${value}`));
    else if (guard !== code)
      report(`${quoted(name)} cannot be ${quoted(`${value}`)}, which a safety rule refuses`);
  }
  const hasKeywords = type.length > 0;
  if (anyNumber) type.push('number', ...(guard === code ? [] : [`\`\${number}\``]));

  // A library takes a boolean attribute as on wherever it is present, even with the value "false".
  const spellsFalse = no !== false && !global && literals.includes(false) && member.default !== 'true';
  const booleans = literals.filter(
    (value) => value === true || (value === false && !isStuck && !spellsFalse),
  );
  type.push(...(booleans.length === 2 ? ['boolean'] : booleans.map(String)));
  if (spellsFalse)
    notes.push('To switch it off, give `undefined`: under this name `false` would write a word.');
  if (isStuck) {
    if (isWritten('false')) type.push("'false'");
    notes.push(
      "It is on by default, so `false`, which writes nothing, is refused. `'false'` works if the element reads that word.",
    );
  }

  if (anyString) {
    const [strings, note] = stringsOf(attribute, hasKeywords);
    type.push(...strings);
    if (note) notes.push(note);
  }
  if (guard === code && (anyString || literals.some((value) => typeof value === 'string'))) {
    type.push('SafeJs');
    notes.push('A browser or a library could run an attribute of this name, so its text comes from `js`.');
  }
  const spelling = global ? key : spellingOf(name);
  if (spelling !== name && !global) notes.push('The capital is needed here, and HTML ignores it.');
  return {
    name: spelling,
    type: [...new Set([...type, ...ABSENT])],
    notes,
    becameString: !isExact,
    overridesGlobal: rule !== undefined && (!global || anyString || isStuck || !isWithin(rule, key, values)),
  };
}
