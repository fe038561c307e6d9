import { element, HTML, type Override, override } from './edits.js';

/** How a browser lays an element out without a style sheet, which `pretty` needs. The rest are inline. */
export const rendering: Override[] = [
  override(
    'Blocks, list items and the parts of a table.',
    `${HTML}/rendering.html#non-replaced-elements`,
    element(
      `address article aside blockquote body caption center col colgroup dd details dir div dl dt fieldset figcaption figure
      footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li listing main menu nav ol p pre search
      section summary table tbody td tfoot th thead tr ul`,
      { display: 'block' },
    ),
  ),
  override(
    'These take no room. A `dialog` does only while it is open, and then outside the flow.',
    `${HTML}/rendering.html#hidden-elements`,
    element('base datalist dialog link meta param script style template title', { display: 'none' }),
  ),
];
