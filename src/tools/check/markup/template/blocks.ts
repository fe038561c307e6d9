// What each placeholder does: whether it writes something, and which others it forms a block with.

import type { Extent, Placeholder } from './placeholders.js';

/**
 * What becomes of the content of a block.
 * - `plain`: it is written once, where it stands.
 * - `choice`: it is a conditional or a loop.
 * - `default`: another template may replace it.
 * - `apart`: it is written elsewhere, or inside unknown markup, as that of a macro is.
 * - `opaque`: it is no HTML.
 */
export type BlockKind = 'plain' | 'choice' | 'default' | 'apart' | 'opaque';

export interface Block {
  readonly kind: BlockKind;
  /** Its opener, each `else` or the like, and its closer. */
  readonly marks: TemplateStep[];
  /** One of its branches is always taken. */
  hasElse: boolean;
}

export interface TemplateStep extends Extent {
  /** It may write something. */
  writes: boolean;
  /** It brings in another template. */
  readonly isInclude: boolean;
  block?: Block;
}

/** Deeper blocks are taken for unknown content, since some work is repeated at each level. */
const MAX_DEPTH = 32;

interface Meaning {
  readonly role: 'open' | 'else' | 'close' | 'other';
  /** What an opener and its closer share. */
  readonly key: string;
  readonly kind?: BlockKind;
  readonly isSilent?: boolean;
  /** By how many levels of braces it goes in, for JavaScript. */
  readonly braces?: number;
}

const KINDS: [RegExp, BlockKind][] = [
  [/^(if\w*|unless|for|case|switch|while|asyncEach|asyncAll|(block)?trans(late)?)$/, 'choice'],
  [/^(with|autoescape|spaceless|raw|verbatim|cache|compress|language|localize|localtime|timezone)$/, 'plain'],
  [/^(highlight|schema|javascript|style|stylesheet|markdown|filter|apply|doc)$/, 'opaque'],
];

/** Jinja, Django, Liquid, Nunjucks and Twig. A tag opens a block if the page has an end tag for it. */
function meaningOfTag(code: string, ended: ReadonlySet<string>, isChild: boolean): Meaning {
  const name = /^\w*/.exec(code)?.[0] as string;
  if (name.startsWith('end')) return { role: 'close', key: `{%${name.replace(/^end_?/, '')}` };
  if (
    /^(else|elif|elsif|elseif|empty|when|plural|pluralize|default)$/.test(name) ||
    (name === 'case' && !ended.has(name))
  )
    return { role: 'else', key: '{%' };
  const isInline = /^(set\s[^=|]*=|trans(late)?\s+["'])/.test(code);
  if (!ended.has(name) || isInline)
    return {
      role: 'other',
      key: '',
      isSilent: /^(load|set|assign|import|from|do|break|continue)$/.test(name),
    };
  const kind = name === 'block' && !isChild ? 'default' : KINDS.find(([names]) => names.test(name))?.[1];
  return { role: 'open', key: `{%${name}`, kind: kind ?? 'apart' };
}

/** Handlebars, Mustache and Go. */
function meaningOfMustache(code: string): Meaning {
  const key = '{{';
  if (/^(\/|end$)/.test(code)) return { role: 'close', key };
  if (/^(else(\s|$)|\^$)/.test(code)) return { role: 'else', key };
  if (/^(#[>*]|define\s+")/.test(code)) return { role: 'open', key, kind: 'apart' };
  if (/^block\s+"/.test(code)) return { role: 'open', key, kind: 'default' };
  if (/^([#^]|(if|range|with|each)(\(|\s+[^\s|]))/.test(code)) return { role: 'open', key, kind: 'choice' };
  return { role: 'other', key, isSilent: /^\$\w+\s*:?=(?!=)/.test(code) };
}

/** EJS, lodash and ERB. */
function meaningOfScript(code: string): Meaning {
  const key = '<%';
  const isOutput = /^[-=%]/.test(code);
  let [braces, least] = [0, 0];
  for (const [token] of code.matchAll(/"[^"\n]*"|'[^'\n]*'|\/\/.*|[{}]/g)) {
    braces += token === '{' ? 1 : token === '}' ? -1 : 0;
    least = Math.min(least, braces);
  }
  if (least < 0) return { role: braces > least ? 'else' : 'close', key, braces };
  const isFunction =
    isOutput || /^(function\s|(const|let|var)\s+\w+\s*=\s*(function\b|\([^()]*\)\s*=>))/.test(code);
  const kind = isFunction ? 'apart' : 'choice';
  if (braces > 0) return { role: 'open', key, kind, braces };
  if (/^(else$|elsif\s|when\s|(break;?\s*)?(case\s.*|default\s*):$)/.test(code))
    return { role: 'else', key, braces };
  if (/^-?\s*end$/.test(code)) return { role: 'close', key, braces: -1 };
  if (/^(if|unless|case)\s[^;{]*$/.test(code) || /\sdo(\s*\|[^|]*\|)?$/.test(code))
    return { role: 'open', key, kind, braces: 1 };
  return { role: 'other', key, isSilent: !isOutput && !/\b(include|print|echo)\b/.test(code) };
}

const INCLUDE = /^([-=]\s*)?(await\s+)?(>|(include|render|partial|partialCached|template|require)[\s(])/;

interface Open {
  readonly key: string;
  readonly block: Block;
  braces: number;
}

/** One step for each placeholder. An opener or a closer without its partner is unknown content. */
export function stepsOf(placeholders: readonly Placeholder[]): TemplateStep[] {
  const tags = placeholders.filter(({ kind }) => kind === '{%').map(({ code }) => code);
  const ended = new Set(tags.flatMap((code) => /^end_?(\w+)/.exec(code)?.[1] ?? []));
  const isChild = tags.some((code) => /^extends\b/.test(code));
  const open: Open[] = [];
  const steps: TemplateStep[] = [];

  const close = (index: number, step: TemplateStep): void => {
    const [{ block }] = open.splice(index) as [Open];
    block.marks.push(step);
    for (const mark of block.marks) Object.assign(mark, { block, writes: false });
  };

  for (const { kind, code, start, end } of placeholders) {
    const meaning: Meaning =
      kind === '{%'
        ? meaningOfTag(code, ended, isChild)
        : kind === '{{'
          ? meaningOfMustache(code)
          : kind === '<%'
            ? meaningOfScript(code)
            : { role: 'other', key: '', isSilent: true };
    const { role, key, braces } = meaning;
    const step: TemplateStep = { start, end, writes: !meaning.isSilent, isInclude: INCLUDE.test(code) };
    steps.push(step);
    const top = open.at(-1);
    if (role === 'open' && open.length < MAX_DEPTH)
      open.push({
        key,
        braces: braces ?? 1,
        block: { kind: meaning.kind ?? 'choice', marks: [step], hasElse: false },
      });
    else if (role === 'else' && top?.key.startsWith(key)) {
      top.block.marks.push(step);
      top.block.hasElse = /^(\}\s*)?(else|empty|default|\^)\s*[{:]?$/.test(code);
      top.braces += braces ?? 0;
    } else if (role === 'close' && braces === undefined) {
      const index = open.findLastIndex((each) => each.key === key);
      if (index >= 0) close(index, step);
    } else if (role === 'close' && top?.key === key) {
      top.braces += braces as number;
      // One placeholder may close several blocks. Each of the outer ones gets an empty step behind it.
      for (let inner: Open | undefined = top, last = step; inner?.key === key && inner.braces <= 0; ) {
        if (last !== step) steps.push(last);
        close(open.length - 1, last);
        const surplus: number = inner.braces;
        inner = open.at(-1);
        if (inner) inner.braces += surplus;
        last = { start: end, end, writes: false, isInclude: false };
      }
    }
  }
  return steps;
}
