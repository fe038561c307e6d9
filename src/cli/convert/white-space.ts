import { displayOf, type Element, isBlockInside, isVerbatim, type Node } from '../../pretty/layout.js';

export const isBlank = (text: string): boolean => !/[^ \t\n\r]/.test(text);

/** `pretty` leaves these alone, but their white space collapses like any other. */
const COLLAPSES = /^(template|noscript|ruby|select|option|svg|math)$/;

export const keepsSpace = (element: Element): boolean =>
  isVerbatim(element) && !COLLAPSES.test(element.tagName);

/** The text of each text node among `children`, without the white space that cannot show under the default styles. */
export function shownTexts(parent: Element | undefined, children: readonly Node[]): (string | undefined)[] {
  const edge =
    parent && (isBlockInside(parent) || /^(select|optgroup|option|datalist)$/.test(parent.tagName))
      ? 'block'
      : 'inline';
  const displays = children.map((child) =>
    'tagName' in child && /^opt(ion|group)$/.test(child.tagName) ? 'block' : displayOf(child),
  );
  /** For each child, whether the nearest thing that shows on the side of the start is a block. */
  const afterBlock = (sides: readonly string[]): boolean[] => {
    let last = edge;
    return sides.map((display) => {
      const before = last;
      if (display !== 'hidden') last = display;
      return before === 'block';
    });
  };
  const [blockBefore, blockAfter] = [afterBlock(displays), afterBlock([...displays].reverse()).reverse()];
  return children.map((child, index) => {
    if (!('value' in child)) return undefined;
    const collapsed = child.value.replace(/[ \t\n]+/g, ' ');
    const started = blockBefore[index] ? collapsed.replace(/^ /, '') : collapsed;
    return blockAfter[index] ? started.replace(/ $/, '') : started;
  });
}
