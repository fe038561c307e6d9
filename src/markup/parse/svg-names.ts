import { foreignContent } from 'parse5';

/** The name of an SVG element with its capitals. parse5's table lacks one of those in the HTML Standard. */
export const svgElementName = (name: string): string =>
  name === 'fedropshadow' ? 'feDropShadow' : (foreignContent.SVG_TAG_NAMES_ADJUSTMENT_MAP.get(name) ?? name);
