import {
  blocksAround,
  displayOf,
  isBlockInside,
  isVerbatim,
  type ParsedElement,
  type ParsedNode,
} from '../../standard/display.js';

export const isBlank = (text: string): boolean => !/[^ \t\n\r]/.test(text);

/** `pretty` leaves these alone, but their white space collapses like any other. */
const COLLAPSES = /^(template|noscript|ruby|select|svg|math)$/;

/** An `option` may be shown as its bare text, in which no block parts two words. */
export const keepsSpace = (element: ParsedElement): boolean =>
  element.tagName === 'option'
    ? element.childNodes.some((child) => 'tagName' in child)
    : isVerbatim(element) && !COLLAPSES.test(element.tagName);

/** The text of each text node among `children`, without the white space that cannot show under the default styles. */
export function shownTexts(
  parent: ParsedElement | undefined,
  children: readonly ParsedNode[],
): (string | undefined)[] {
  const edgesAreBlock =
    parent !== undefined &&
    (isBlockInside(parent) || /^(select|optgroup|option|datalist)$/.test(parent.tagName));
  const displays = children.map((child) =>
    'tagName' in child && /^opt(ion|group)$/.test(child.tagName) ? 'block' : displayOf(child),
  );
  const { before, after } = blocksAround(displays, edgesAreBlock);
  return children.map((child, index) => {
    if (!('value' in child)) return undefined;
    const collapsed = child.value.replace(/[ \t\n]+/g, ' ');
    const started = before[index] ? collapsed.replace(/^ /, '') : collapsed;
    return after[index + 1] ? started.replace(/ $/, '') : started;
  });
}
