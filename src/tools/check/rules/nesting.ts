// Which element may stand where, by the model that the types come from, and what that model leaves out.

import {
  adviceFor,
  type ElementRule,
  elementNamesIn,
  isOmitted,
  membersOf,
  nestingProblem,
  own,
  ruleOf,
  type Setting,
  settingIn,
  UNCHECKED,
} from '../../../standard/model.js';
import { didYouMean } from '../nearest.js';
import type { WrittenNode } from '../tree.js';
import { problemWithCustomName } from '../values/words.js';
import { either, type Visit, words } from '../visit.js';
import { isMailElement } from './mail.js';

export const CATEGORIES: Record<string, string> = {
  '#flow': 'flow content',
  '#phrasing': 'text and inline elements',
  '#metadata': 'metadata',
  '#heading': 'headings',
  '#text': 'text',
  '#script-supporting': '<script>',
};

/** What the element `id` takes, as the end of a message. */
export function takesInWords(id: string): string {
  const children = ruleOf(id)?.content.children ?? [];
  const names = children.filter(
    (name) => !ruleOf(name)?.deprecated && !(name === '#text' && children.includes('#phrasing')),
  );
  const kinds = children.includes('#flow') ? ['#flow'] : names;
  if (kinds.length > 9 || kinds.some((name) => name[0] === '#' && !CATEGORIES[name])) return '';
  return `: it takes ${either(kinds.map((name) => CATEGORIES[name] ?? `<${name.replace(/.*:/, '')}>`)) || 'no content'}`;
}

/** Custom elements are transparent. */
const CUSTOM: ElementRule = {
  groups: [],
  attributes: {},
  requiresOneOf: [],
  content: { children: ['#flow'], passes: ['#flow'], forbids: [], clears: [] },
};

export function settingInside(visit: Visit, outer: Setting): Setting {
  const rule = visit.isCustom ? CUSTOM : visit.rule;
  return rule && !rule.deprecated && !rule.undescribed ? settingIn(visit.id, rule, outer) : UNCHECKED;
}

const BODY_OK = words('dns-prefetch modulepreload pingback preconnect prefetch preload prerender stylesheet');

const SVG_PARENTS = {
  'svg:feFunc': 'feComponentTransfer',
  'svg:feMergeNode': 'feMerge',
  'svg:mpath': 'animateMotion',
};

function followsContent({ element }: Visit, parent: Visit): boolean {
  const isContent = (node: WrittenNode): boolean =>
    node.kind !== 'hole' && !node.isOptional && (node.kind === 'element' || node.value?.trim() !== '');
  return parent.element.children.find((node) => node === element || isContent(node)) !== element;
}

/** The types accept these, since released programs may rely on them or a type cannot see them. */
function misplacement(visit: Visit): [message: string, other?: Visit | undefined] | undefined {
  const { id, parent } = visit;
  const isInBody =
    parent && !/^(head|html)$/.test((parent.id === 'noscript' ? parent.parent?.id : parent.id) ?? 'head');
  if (id === 'style' && isInBody && followsContent(visit, parent))
    return [`<style> cannot stand here: it goes in <head>, or first in its parent`, parent];
  const rel =
    id === 'link' && isInBody && visit.lacks('itemprop') && visit.lacks('property')
      ? visit.keyword('rel')
      : undefined;
  if (rel && !words(rel).some((type) => BODY_OK.includes(type)))
    return [`<link rel="${rel}"> goes in <head>. In the body, "rel" is ${either(BODY_OK)}`, parent];
  const button = id === 'a' ? visit.closest((each) => each.id === 'button') : undefined;
  if (button) return ['<button> cannot hold <a> at any depth', button];
  const svgParent = own(SVG_PARENTS, id.replace(/(?<=feFunc).$/, ''));
  if (svgParent && parent && parent.id !== `svg:${svgParent}`)
    return [`${visit.tag} goes in <${svgParent}>`, parent];
  if (
    id === 'button' &&
    parent?.id === 'select' &&
    Number(parent.keyword('size', parent.has('multiple') ? '4' : '1')) > 1
  )
    return ['Only a <select> that drops down takes <button>', parent];
  if (
    id === 'selectedcontent' &&
    parent &&
    visit.closest((each) => each.id === 'select') &&
    !visit.closest((each) => each.id === 'button')
  )
    return ['<selectedcontent> goes in the <button> of a <select>', parent];
  return undefined;
}

/** Whether the element is known, and fits its place. */
export function checkNesting(visit: Visit, setting: Setting): boolean {
  const { id, rule, tag } = visit;
  if (rule?.deprecated || isOmitted(id)) {
    visit.report('obsolete', `${tag} is obsolete: ${adviceFor(id)}`, {
      fault: { kind: 'obsolete element', name: id },
    });
    return false;
  }
  if (isMailElement(visit)) {
    visit.report('obsolete', `${tag} is Office's markup, not HTML: outside email, leave it out`);
    return false;
  }
  if (!rule && !visit.isCustom) {
    const guess = didYouMean(
      visit.element.name,
      elementNamesIn(visit.element.namespace),
      (name) => `<${name}>`,
    );
    // Editors leave their own vocabularies in SVG.
    if (visit.isHtml || !visit.element.name.includes(':'))
      visit.report(
        'unknown-element',
        `${tag} is no element of ${visit.isHtml ? 'HTML' : id.startsWith('svg') ? 'SVG' : 'MathML'}${guess || (visit.isHtml ? '. The name of a custom one has a hyphen' : '')}`,
        { fault: { kind: 'unknown element', name: id } },
      );
    return false;
  }
  const badName = visit.isCustom && problemWithCustomName(visit.element.name);
  if (badName) visit.report('unknown-element', `${tag} is no element: ${badName}`);
  const kind = visit.isCustom ? '#custom' : id;
  const problem = nestingProblem(kind, visit.given, setting);
  // What is not known of the attributes may be what allows it.
  const isDecided =
    setting.refuserOf(kind) ||
    !(id === 'input'
      ? visit.keyword('type') === undefined
      : /^(link|meta)$/.test(id) && !(visit.lacks('itemprop') && visit.lacks('property')));
  if (problem && isDecided) {
    const name = /^<(.*?)>/.exec(problem)?.[1] as string;
    const other = visit.closest((ancestor) => ancestor.id === name);
    const needs = { area: 'map', selectedcontent: 'select' }[id as 'area'];
    const message = setting.refuserOf(kind)
      ? `${other?.tag} does not take ${tag}${takesInWords(name)}`
      : needs
        ? `${tag} has to be inside <${needs}>`
        : /^(link|meta)$/.test(id)
          ? `This ${tag} goes in <head>`
          : `${other?.tag} cannot hold ${setting.forbidden.has(id) ? tag : `this ${tag}`} at any depth${/^(a|button|option)$/.test(name) ? ': it takes nothing interactive' : ''}`;
    visit.report('nesting', message, {
      other,
      fault: setting.refuserOf(kind) ? undefined : { kind: 'descendant', name },
    });
    return false;
  }
  const [message, other] = misplacement(visit) ?? [];
  if (message) visit.report('nesting', message, { other });
  return !message;
}

export const isOfKind = (id: string, kind: string): boolean =>
  kind === '#any' || kind === id || (kind[0] === '#' && membersOf(listOf(kind)).has(id));

const lists = new Map<string, string[]>();

/** The model remembers the members of a list by its identity. */
function listOf(kind: string): string[] {
  if (!lists.has(kind)) lists.set(kind, [kind]);
  return lists.get(kind) as string[];
}
