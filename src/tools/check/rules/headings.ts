import type { IdScope, Visit } from '../visit.js';

/** https://html.spec.whatwg.org/multipage/sections.html#get-an-element's-computed-heading-level */
function levelOf(heading: Visit): number | undefined {
  let level = Number(heading.id[1]);
  for (let at: Visit | undefined = heading; at; at = at.parent) {
    const offset = at.keyword('headingoffset', '0');
    if (offset === undefined) return undefined;
    level += Math.max(Number.parseInt(offset, 10) || 0, 0);
    if (at.has('headingreset')) break;
  }
  return Math.min(level, 9);
}

/** A heading may be at most one level below the one before it. */
export function checkHeadings({ visits }: IdScope): void {
  /** The deepest level that the heading before may have. */
  let before: { level: number; heading: Visit } | undefined;
  const walk = (visit: Visit): void => {
    if (/^h[1-6]$/.test(visit.id)) {
      const level = levelOf(visit);
      if (level && before && level > before.level + 1)
        visit.report(
          'heading-level',
          `${visit.tag} at level ${level} follows a heading at level ${before.level}: the next level is ${before.level + 1}`,
          { other: before.heading },
        );
      // After one that may be missing, the one before it still counts.
      if (!level) before = undefined;
      else if (visit.isSure || (before && level > before.level)) before = { level, heading: visit };
    }
    let index = 0;
    for (const { kind } of visit.id === 'template' ? [] : visit.element.children) {
      if (kind === 'element') walk(visit.children[index++] as Visit);
      // A hole in text, as in a heading, is no heading.
      else if (kind === 'hole' && !/^(h[1-6]|p|span|title)$/.test(visit.id)) before = undefined;
    }
  };
  for (const visit of visits) if (!visit.parent) walk(visit);
}
