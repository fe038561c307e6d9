// Which attributes an element takes and needs, and their values.

import {
  type AttributeRule,
  adviceFor,
  attributeRuleOf,
  constraints,
  type ElementRule,
  missingAttributes,
  ONLY_GLOBALS,
  own,
} from '../../../standard/model.js';
import { asciiLowerCase } from '../../../standard/names.js';
import { didYouMean } from '../nearest.js';
import { inWords, matches } from '../selector.js';
import { problemWithValue } from '../values/syntaxes.js';
import { either, quote, type Visit, words } from '../visit.js';
import { isMailAttribute } from './mail.js';
import { reportUnknown } from './unknown-attribute.js';

const constraintOf = ({ id }: Visit, name: string) =>
  own(own(constraints.elements, id)?.attributes, name) ?? own(constraints.elements['*']?.attributes, name);

/** With an unknown `type`, an `input` may take what any type does. */
function ruleFor(visit: Visit, name: string): AttributeRule | undefined {
  const rule = visit.rule ?? ONLY_GLOBALS;
  const plain = name.replace(/^data-(?=hx-)/, '');
  const types = rule.variants && visit.keyword('type', 'text');
  const isOpen = rule.variants && !own(rule.variants, types ?? '');
  const anyVariant = isOpen
    ? Object.values(rule.variants ?? {})
        .map((table) => own(table, name))
        .find(Boolean)
    : undefined;
  return (
    anyVariant ??
    (plain === name ? attributeRuleOf(rule, visit.given, name) : attributeRuleOf(rule, visit.given, 'data-a'))
  );
}

/** What the model knows of a value: that it is one of some keywords, or a number. */
function problemWithKeyword(
  { accepts, keywords, spellings = [] }: AttributeRule,
  name: string,
  value: string,
): string | undefined {
  const given =
    name.startsWith('aria-') || (name === 'type' && keywords.includes('A')) ? value : asciiLowerCase(value);
  if (name.startsWith('aria-') && accepts.includes('tokens') && keywords.length > 0)
    return words(value).length > 0 && words(value).every((word) => keywords.includes(word))
      ? undefined
      : `it takes some of ${either(keywords)}`;
  if (!accepts.every((kind) => kind === 'boolean' || kind === 'true-false')) return undefined;
  const allowed =
    accepts.includes('boolean') && keywords.length === 0
      ? ['', name]
      : [...keywords, ...spellings, ...(accepts.includes('boolean') ? [''] : [])];
  if (
    allowed.some((keyword) => keyword === given || (keyword.length > 1 && asciiLowerCase(keyword) === given))
  )
    return undefined;
  return keywords.length === 0
    ? 'it is on whatever its value, so write its name alone, or leave it out'
    : `it takes ${either(keywords.map(quote))}${didYouMean(value, keywords)}`;
}

function checkValue(visit: Visit, name: string, value: string, rule: AttributeRule): void {
  // An input may start empty, and a browser ignores `autocomplete` where there is nothing to type.
  const type = visit.id === 'input' ? visit.keyword('type') : undefined;
  if (
    type !== undefined &&
    (name === 'value' ? value === '' : name === 'autocomplete' && /^(color|range)$/.test(type))
  )
    return;
  const cases = constraintOf(visit, name)?.syntaxes ?? [];
  const syntax = cases.find(({ when }) => matches(when, visit))?.syntax;
  const isNumber = name.startsWith('aria-') && rule.accepts.includes('number');
  const ariaSyntax = isNumber
    ? ({ type: constraints.integerAria.includes(name) ? 'integer' : 'float' } as const)
    : undefined;
  const chosen = syntax ?? ariaSyntax;
  const problem = chosen ? problemWithValue(chosen, value, name) : undefined;
  const reason = chosen ? problem?.reason : problemWithKeyword(rule, name, value);
  if (reason)
    visit.report(
      problem?.rule ?? 'attribute-value',
      `${name}=${quote(value)} is not valid on ${visit.tag}: ${reason}`,
      { attribute: name, fault: problem?.syntax ? { kind: 'value', name: problem.syntax } : undefined },
    );
}

function checkOne(visit: Visit, name: string, value: string | undefined): void {
  if (visit.run.options.addedAttribute(name) && !ruleFor(visit, name)) return;
  if (isMailAttribute(visit, name, value)) {
    const written = value === undefined ? `"${name}"` : `${name}=${quote(value)}`;
    visit.report(
      'obsolete',
      `${written} on ${visit.tag} is not HTML: outside email, use CSS or leave it out`,
      {
        attribute: name,
      },
    );
    return;
  }
  const rule = ruleFor(visit, name);
  if (!rule || name === 'data-') {
    // SVG has attributes in other namespaces.
    if (!visit.isCustom && (visit.isHtml || !name.includes(':'))) reportUnknown(visit, name);
    return;
  }
  // Of the values in SVG and MathML, only those that mean the same in HTML are checked.
  if (rule.entry || (!visit.isHtml && !/^(aria-|id$)/.test(name))) return;
  if (rule.deprecated) {
    visit.report('obsolete', `"${name}" on ${visit.tag} is obsolete: ${adviceFor(visit.id, name)}`, {
      attribute: name,
      fault: { kind: 'obsolete attribute', name },
    });
  } else if (value !== undefined && name !== 'role') {
    checkValue(visit, name, value, rule);
  }
  const condition = constraintOf(visit, name)?.allowedWhen;
  if (condition && visit.has(name) && matches(condition, visit) === false) {
    const rule = name.startsWith('item') ? 'microdata' : 'attribute-dependency';
    visit.report(
      rule,
      `${visit.tag} takes "${name}" only ${inWords(condition).replace(/^not /, 'if it is not ')}`,
      { attribute: name },
    );
  }
}

function checkRequired(visit: Visit, rule: ElementRule): void {
  const present = new Map(visit.given);
  for (const name of rule.requiresOneOf.flat()) if (!visit.lacks(name)) present.set(name, '');
  const missing = missingAttributes(rule, present).filter(
    (name) => visit.lacks(name) && !(visit.id === 'img' && name === 'alt'),
  );
  for (const name of missing) {
    const choices = rule.requiresOneOf
      .find(([usual]) => usual === name)
      ?.filter((each) => !/^(resource|property)$/.test(each)) ?? [name];
    visit.report('required-attribute', `${visit.tag} needs ${either(choices.map(quote))}`);
  }
  for (const [name, { requiredWhen }] of Object.entries(
    own(constraints.elements, visit.id)?.attributes ?? {},
  )) {
    if (!requiredWhen || missing.includes(name) || !visit.lacks(name) || !matches(requiredWhen, visit))
      continue;
    visit.report(
      'required-attribute',
      `${[visit.tag, inWords(requiredWhen)].join(' ').trim()} needs "${name}"`,
    );
  }
}

export function checkAttributes(visit: Visit): void {
  for (const [name, { value }] of visit.element.attributes) checkOne(visit, name, value);
  if (visit.rule && !visit.rule.deprecated) checkRequired(visit, visit.isHtml ? visit.rule : ONLY_GLOBALS);
  if (!visit.isHtml) return;
  if (visit.isCustom && visit.has('is'))
    visit.report('attribute-dependency', `${visit.tag} is a custom element already, so it takes no "is"`, {
      attribute: 'is',
    });
  const language = visit.keyword('xml:lang');
  if (visit.has('xml:lang') && (visit.keyword('lang', '\0') ?? language) !== language)
    visit.report('language', `"xml:lang" needs a "lang" with the same value`, { attribute: 'xml:lang' });
}
