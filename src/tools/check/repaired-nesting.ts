// Which faults of nesting make a browser build another tree. In markup the parser has shown that already. For source, the
// elements around a fault are written out and parsed.

import { defaultTreeAdapter, type DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { parseHtml } from '../../markup/parse/parser.js';
import { HTML_NAMESPACE, SVG_NAMESPACE } from '../../standard/parsing.js';
import type { RuleOptions } from './options.js';
import type { Rule } from './rule-table.js';
import type { Finding, WrittenElement, WrittenNode, WrittenText } from './tree.js';
import { HTMX_PARTIAL } from './visit.js';

export const isNesting = (rule: string): boolean => rule === 'nesting' || rule === 'repaired-nesting';

/** The rule that reports nesting which a browser repairs. */
export const ruleForRepairs = (options: RuleOptions): Rule =>
  options.isOn('repaired-nesting') ? 'repaired-nesting' : 'nesting';

/** The rules under which a component's own fault need not be reported again where the component is used. */
export function rulesCoveredBy(fault: Pick<Finding, 'rule' | 'severity'>, options: RuleOptions): string[] {
  if (!isNesting(fault.rule)) return [fault.rule];
  // A use may turn `span > div` into a repair, by putting it in a `p`. That must not hide behind a milder report.
  const isMilder =
    !options.isOn(fault.rule) ||
    (options.severityOf(fault) === 'warning' &&
      options.severityOf({ rule: 'repaired-nesting', severity: 'error' }) === 'error');
  return fault.rule === 'nesting' && isMilder ? ['nesting'] : ['nesting', 'repaired-nesting'];
}

/** A start tag with only the attributes that the parser looks at. A value that is not known is taken to be harmless. */
function startTagOf({ name, attributes, hasUnknownAttributes }: WrittenElement, depth: number): string {
  const mayBe = (attribute: string, pattern: RegExp): boolean => {
    const given = attributes.get(attribute);
    return given ? given.value === undefined || pattern.test(given.value) : hasUnknownAttributes === true;
  };
  const type = name === 'input' && mayBe('type', /^hidden$/i) ? ' type=hidden' : '';
  const holdsHtml = name === 'annotation-xml' && mayBe('encoding', /^(text\/html|application\/xhtml\+xml)$/i);
  return `<${name} depth=${depth}${type}${holdsHtml ? ' encoding=text/html' : ''}>`;
}

/** Each node is the parent of the next. */
type Chain = readonly (WrittenElement | WrittenText)[];

/** Whether the parser leaves each node of `chain` in the one before it. */
function isKept(chain: Chain): boolean {
  const [root] = chain;
  if (root?.kind !== 'element') return true;
  const isHtml = root.namespace === HTML_NAMESPACE;
  const isDocument = isHtml && /^(html|head|body)$/.test(root.name);
  const foreignRoot = root.namespace === SVG_NAMESPACE ? '<svg>' : '<math>';
  const markup =
    (isDocument ? '<!DOCTYPE html>' : isHtml ? '' : foreignRoot) +
    chain.map((node, depth) => (node.kind === 'text' ? 'x' : startTagOf(node, depth))).join('');
  const parsed = parseHtml(
    markup,
    {
      treeAdapter: defaultTreeAdapter,
      scriptingEnabled: false,
      keepSpelling() {},
      templateName: HTMX_PARTIAL,
    },
    isDocument ? undefined : null,
  );
  const childrenOf = (node: Parsed.Node): Parsed.ChildNode[] =>
    'content' in node ? node.content.childNodes : 'childNodes' in node ? node.childNodes : [];
  const isAt = (node: Parsed.Node, depth: number): boolean =>
    chain[depth]?.kind === 'text'
      ? node.nodeName === '#text'
      : 'attrs' in node && node.attrs[0]?.value === String(depth);
  const holdsRest = (node: Parsed.Node, depth: number): boolean =>
    depth === chain.length ||
    childrenOf(node).some((child) => isAt(child, depth) && holdsRest(child, depth + 1));
  // The root stands in `html`, `svg` or `math` if it needs one.
  const needsParent = isDocument ? root.name !== 'html' : !isHtml;
  return (needsParent ? childrenOf(parsed) : [parsed]).some((parent) => holdsRest(parent, 0));
}

/** Gives `repaired-nesting`, if it is on, those `findings` of `nesting` whose markup a browser would repair. */
export function withRepairs(
  nodes: readonly WrittenNode[],
  findings: Finding[],
  options: RuleOptions,
): Finding[] {
  if (!options.isOn('repaired-nesting')) return findings;
  const misfits = new Set<WrittenNode>(findings.flatMap(({ rule, node }) => (isNesting(rule) ? node : [])));
  if (misfits.size === 0) return findings;
  const repaired = new Set<WrittenNode>();

  /** `ancestors` go back to the last repair. `misfit` is the nearest of them that is reported. */
  const judge = (node: WrittenNode, ancestors: Chain, misfit?: WrittenElement): void => {
    if (node.kind === 'hole' || (node.kind === 'text' && /^[ \t\n\f\r]*$/.test(node.value ?? 'x'))) return;
    const chain = [...ancestors, node];
    const isMoved = !isKept(chain);
    if (isMoved && misfits.has(node)) repaired.add(node);
    // In `p > option > div` the `option` is what is reported, but the `div` is what ends the `p`.
    else if (isMoved && misfit && isKept(chain.slice(chain.indexOf(misfit)))) repaired.add(misfit);
    if (node.kind === 'text') return;
    const nearest = misfits.has(node) ? node : isMoved ? undefined : misfit;
    for (const child of node.children)
      if (nearest || holdsMisfit(child)) judge(child, isMoved ? [node] : chain, nearest);
  };
  const holdsMisfit = (node: WrittenNode): boolean =>
    misfits.has(node) || (node.kind === 'element' && node.children.some(holdsMisfit));

  for (const node of nodes.filter(holdsMisfit)) judge(node, []);
  return findings.map((finding) =>
    finding.rule === 'nesting' && repaired.has(finding.node)
      ? { ...finding, rule: 'repaired-nesting' }
      : finding,
  );
}
