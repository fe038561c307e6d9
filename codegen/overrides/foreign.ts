import { type Element, unique } from '../model.js';
import {
  addContent,
  attribute,
  edit,
  element,
  MATHML,
  type Override,
  override,
  removeContent,
  replaceAttribute,
  SVG,
  setContent,
  untyped,
  words,
} from './edits.js';

const TOKEN_ELEMENTS = 'math:mi math:mn math:mo math:ms math:mtext';

const isMathLayout = ({ vocabulary, name }: Element): boolean =>
  vocabulary === 'mathml' &&
  !words(`${TOKEN_ELEMENTS} math:annotation math:annotation-xml`).includes(`math:${name}`);

export const svg: Override[] = [
  override(
    'Browsers and the Nu checker take this property as an attribute too.',
    'https://drafts.csswg.org/css-transforms/#transform-box',
    attribute('SvgPresentation', 'transform-box', { accepts: ['format'] }),
  ),
  override(
    'The data lacks these attributes or their types.',
    `${SVG}/attindex.html`,
    attribute('svg', 'xmlns:xlink', { keywords: ['http://www.w3.org/1999/xlink'] }),
    attribute('SvgGlobal', 'focusable', {
      accepts: ['true-false'],
      keywords: words('true false auto'),
      deprecated: true,
    }),
    attribute('svg:feDisplacementMap', 'in', { accepts: ['format'] }),
    attribute('svg:mpath svg:animate svg:animateMotion svg:animateTransform svg:set', 'xlink:href', {
      accepts: ['url'],
      deprecated: true,
    }),
    attribute('svg:animate svg:animateTransform svg:set', 'attributeType', {
      keywords: words('CSS XML auto'),
      deprecated: true,
    }),
    attribute('svg:pattern', 'x y', { accepts: ['text'] }),
    attribute('svg', 'zoomAndPan', { keywords: words('disable magnify'), deprecated: true }),
    attribute('SvgGlobal', 'requiredFeatures', { accepts: ['format'], deprecated: true }),
    attribute('svg:textPath', 'path side', { proposed: false }),
    untyped('decoding', { keywords: words('sync async auto') }),
  ),
  override(
    'These presentation attributes take a few keywords, where the data names a CSS grammar.',
    `${SVG}/painting.html`,
    replaceAttribute('SvgPresentation', 'clip-rule fill-rule', {
      keywords: words('nonzero evenodd inherit'),
    }),
    replaceAttribute('SvgPresentation', 'stroke-linecap', { keywords: words('butt round square inherit') }),
    replaceAttribute('SvgPresentation', 'stroke-linejoin', {
      keywords: words('miter miter-clip round bevel arcs inherit'),
    }),
    replaceAttribute('SvgPresentation', 'text-anchor', { keywords: words('start middle end inherit') }),
  ),
  override(
    'A `switch` may be described, as any container may.',
    'https://www.w3.org/TR/SVG11/struct.html#SwitchElement',
    addContent('svg:switch', 'children', '#SVGDescriptive'),
  ),
  override(
    '`foreignObject` holds HTML. Descriptions and metadata hold anything.',
    `${SVG}/embedded.html#ForeignObjectElement`,
    setContent('svg:foreignObject', 'children', '#flow body'),
    setContent('svg:desc svg:metadata', 'children', '#any'),
  ),
];

export const mathml: Override[] = [
  override(
    'Text and HTML go in token elements only.',
    `${MATHML}/#html-and-svg`,
    removeContent(isMathLayout, 'children', '#text'),
    setContent(TOKEN_ELEMENTS, 'children', '#phrasing'),
    setContent('math:annotation-xml', 'children', '#any'),
  ),
  override(
    'The data lacks the link element.',
    `${MATHML}/#the-a-element`,
    element('math:a', { undescribed: undefined }),
    setContent('math:a', 'children', '#MathMLPresentation math:semantics'),
    // Data without MathML lacks the category too.
    [
      edit(
        '#MathMLPresentation + math:a',
        (spec) => [spec.categories],
        (categories) => {
          categories['#MathMLPresentation'] = unique([
            ...(categories['#MathMLPresentation'] ?? []),
            'math:a',
          ]);
        },
      ),
    ],
    attribute('math:a', 'target', { accepts: ['format'] }),
  ),
  override(
    'Converters write these attributes of full MathML, which the data leaves untyped or out.',
    'https://www.w3.org/TR/MathML3/chapter3.html',
    untyped('denomalign fontsize fontstyle fontweight numalign subscriptshift superscriptshift', {
      accepts: ['text'],
    }),
    attribute(
      'math:mtable',
      'align columnalign columnlines columnspacing frame framespacing rowalign rowlines rowspacing width',
      {
        accepts: ['text'],
        proposed: false,
      },
    ),
    attribute('math:mtr math:mtd', 'columnalign rowalign', { accepts: ['text'], proposed: false }),
    attribute('math:mo math:mspace', 'linebreak indentalign', { accepts: ['format'] }),
    attribute('math:mfrac', 'bevelled', { accepts: ['true-false'], keywords: words('true false') }),
    attribute('math:ms', 'lquote rquote', { accepts: ['text'] }),
    attribute('math:mstyle', 'scriptminsize scriptsizemultiplier', { accepts: ['text'] }),
    attribute('math', 'overflow', { keywords: words('linebreak scroll elide truncate scale') }),
    attribute('MathGlobal', 'href', { accepts: ['url'] }),
    attribute('math:mo', 'accent', { proposed: false }),
    attribute(`${TOKEN_ELEMENTS} math:mstyle`, 'mathvariant', {
      keywords:
        words(`normal bold italic bold-italic double-struck bold-fraktur script bold-script fraktur sans-serif
        bold-sans-serif sans-serif-italic sans-serif-bold-italic monospace initial tailed looped stretched`),
    }),
  ),
];
