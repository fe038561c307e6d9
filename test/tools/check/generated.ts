// Small documents that each try one thing, for a comparison with the Nu checker.

import fc from 'fast-check';
import snapshot from '../../../generated/snapshot.json';
import { documentOf } from './cases.js';

const words = (list) => list.trim().split(/\s+/);
const oneOf = (list) => fc.constantFrom(...list);
const current = (vocabulary) =>
  Object.values(snapshot.elements).filter(
    (each) => each.vocabulary === vocabulary && !each.deprecated && !each.omitted && !each.undescribed,
  );

/** What an element needs to be valid. `@` stands for more attributes, and `%` for more content. */
const WRITTEN = {
  a: '<a href="/"@>a%</a>',
  area: '<area href="/" alt="a"@>',
  base: '<base href="/"@>',
  bdo: '<bdo dir="ltr"@>a%</bdo>',
  data: '<data value="1"@>a%</data>',
  details: '<details@><summary>a</summary>%</details>',
  dl: '<dl@><dt>a</dt><dd>b</dd>%</dl>',
  hgroup: '<hgroup@><h1>a</h1>%</hgroup>',
  iframe: '<iframe@></iframe>',
  img: '<img src="a" alt="a"@>',
  link: '<link rel="stylesheet" href="a"@>',
  map: '<map name="m"@>%</map>',
  meta: '<meta name="a" content="a"@>',
  meter: '<meter value="1"@>a%</meter>',
  object: '<object data="a"@>%</object>',
  optgroup: '<optgroup label="a"@><option>a</option>%</optgroup>',
  picture: '<picture@>%<img src="a" alt="a"></picture>',
  ruby: '<ruby@>a%<rt>b</rt></ruby>',
  source: '<source src="a"@>',
  table: '<table@><tbody><tr><td>a</td></tr></tbody>%</table>',
  time: '<time datetime="2024"@>a%</time>',
  tr: '<tr@><td>a</td>%</tr>',
  track: '<track src="a" srclang="en"@>',
  ...Object.fromEntries(words('br col embed hr input wbr').map((name) => [name, `<${name}@>`])),
  ...Object.fromEntries(words('script style textarea').map((name) => [name, `<${name}@></${name}>`])),
  ...Object.fromEntries(
    words('audio colgroup datalist menu ol select selectedcontent ul video').map((name) => [
      name,
      `<${name}@>%</${name}>`,
    ]),
  ),
  ...Object.fromEntries(
    words('tbody tfoot thead').map((name) => [name, `<${name}@><tr><td>a</td></tr>%</${name}>`]),
  ),
};

/** The parents that an element needs. */
const PLACES = {
  area: '<map name="m">%</map>',
  caption: '<table>%<tr><td>a</td></tr></table>',
  col: '<table><colgroup>%</colgroup><tr><td>a</td></tr></table>',
  colgroup: '<table>%<tr><td>a</td></tr></table>',
  dd: '<dl><dt>a</dt>%</dl>',
  dt: '<dl>%<dd>a</dd></dl>',
  figcaption: '<figure>%</figure>',
  legend: '<fieldset>%</fieldset>',
  li: '<ul>%</ul>',
  optgroup: '<select>%</select>',
  option: '<select>%</select>',
  rp: '<ruby>a%<rt>b</rt><rp>)</rp></ruby>',
  rt: '<ruby>a%</ruby>',
  selectedcontent: '<select><button>%</button></select>',
  source: '<video>%</video>',
  summary: '<details>%</details>',
  tr: '<table><tbody>%</tbody></table>',
  track: '<video>%</video>',
  ...Object.fromEntries(words('tbody tfoot thead').map((name) => [name, '<table>%</table>'])),
  ...Object.fromEntries(words('td th').map((name) => [name, '<table><tr>%</tr></table>'])),
  ...Object.fromEntries(words('base meta style').map((name) => [name, 'head:%'])),
};

const fill = (outer, inner) => outer.replace('%', () => inner);
const written = (name, attributes = '', content = '') =>
  fill(WRITTEN[name] ?? `<${name}@>a%</${name}>`, content).replace('@', () => attributes);
const placed = (name, ...rest) => fill(PLACES[name] ?? '%', written(name, ...rest));

const ELEMENTS = current('html').filter(({ name }) => !/^(html|head|body|title)$/.test(name));
const ROLES = snapshot.groups.Aria.attributes.role.keywords;
const ARIA = Object.entries(snapshot.groups.Aria.attributes).filter(([name]) => name !== 'role');
const INPUT_TYPES = Object.keys(snapshot.elements.input.variants);

const element = oneOf(ELEMENTS.map(({ name }) => name));
const subject = fc.oneof(
  { weight: 5, arbitrary: element.map((name) => [name, '']) },
  oneOf(INPUT_TYPES).map((type) => ['input', ` type="${type}"${type === 'image' ? ' src="a" alt="a"' : ''}`]),
);

const VALUES = [...words('a 0 1 -1 1.5 true false /a en 2024-01-01 10:00 #a 50% text/html'), '', 'a b'];
const valueFor = ({ keywords = [] }) =>
  keywords.length > 0 ? fc.oneof(oneOf(keywords), oneOf(VALUES)) : oneOf(VALUES);
const attribute = (entries) =>
  oneOf(entries).chain(([name, rule]) => valueFor(rule).map((value) => ` ${name}="${value}"`));

const soundAria = oneOf(ARIA).map(([name, { keywords, accepts }]) => {
  return ` ${name}="${keywords[0] ?? (accepts.includes('number') ? 1 : 'here')}"${/activedesc/.test(name) ? ' id="here"' : ''}`;
});
const neededBy = (role) =>
  snapshot.constraints.roles[role].needs.map(
    (name) => ` ${name}="${/checked|expanded|selected/.test(name) ? 'false' : 1}"`,
  );
const role = oneOf(ROLES).map((name) => ` role="${name}"${neededBy(name).join('')}`);
const landmark = oneOf(words('main nav article aside section header footer form search div'));
const landmarkRole = oneOf(
  words('banner contentinfo complementary main navigation region form search article group none'),
).map((name) => ` role="${name}"`);

const svgElement = oneOf(current('svg').map(({ name }) => name));
const inSvg = (markup) => `<svg>${markup}</svg>`;
const attributesOf = ({ attributes, variants }, type) =>
  Object.entries({ ...snapshot.groups.Global.attributes, ...attributes, ...variants?.[type] }).filter(
    ([name]) => !name.includes('*'),
  );
const ownAttributesOf = (rule, type) => {
  const own = Object.entries({ ...rule.attributes, ...rule.variants?.[type] }).filter(
    ([name]) => !name.includes('*'),
  );
  return own.length > 0 ? own : attributesOf(rule, type);
};
/** An attribute that the element has already would be a fault of syntax. */
const withoutRepeats = (markup) =>
  markup.replace(/<[^>]*>/g, (tag) =>
    tag.replace(/ ([\w:-]+)="[^"]*"/g, (whole, name, at) =>
      tag.includes(` ${name}="`, at + 1) ? '' : whole,
    ),
  );

export const KINDS = {
  roles: fc.tuple(subject, role).map(([[name, type], given]) => placed(name, type + given)),
  'roles in roles': fc
    .tuple(role, role, oneOf(['div', 'span', 'li']))
    .map(([outer, inner, name]) => written(name === 'li' ? 'ul' : 'div', outer, written(name, inner))),
  'aria-* on elements': fc
    .tuple(subject, soundAria)
    .map(([[name, type], given]) => placed(name, type + given)),
  'aria-* on roles': fc.tuple(role, soundAria).map((given) => written('div', given.join(''))),
  'aria-* values': attribute(ARIA).map((given) => written('button', given)),
  landmarks: fc
    .tuple(landmark, landmark, landmark, fc.oneof(landmarkRole, role))
    .map(([outer, name, inner, given]) => written(outer, '', written(name, given, written(inner)))),
  values: subject.chain(([name, type]) => {
    const [rule, variant] = [snapshot.elements[name], /"(.*?)"/.exec(type)?.[1] ?? 'text'];
    return fc
      .oneof(attribute(ownAttributesOf(rule, variant)), attribute(attributesOf(rule, variant)))
      .map((given) => placed(name, type + given));
  }),
  nesting: fc.tuple(element, element).map(([outer, inner]) => placed(outer, '', written(inner))),
  'deep nesting': fc
    .tuple(element, oneOf(words('div span a ins p')), element)
    .map(([outer, middle, inner]) =>
      placed(outer, '', written(middle, '', placed(inner).replace('head:', ''))),
    ),
  'nesting in SVG': fc
    .tuple(oneOf(words('g defs a text filter linearGradient clipPath symbol')), svgElement)
    .map(([outer, inner]) => inSvg(`<${outer}><${inner}/></${outer}>`)),
  'ARIA in SVG': fc
    .tuple(
      oneOf(words('svg g path circle text a use')),
      fc.oneof(role, soundAria, attribute(ARIA), fc.constant(' role="buton"')),
    )
    .map(([name, given]) => inSvg(`<${name}${given}${name === 'circle' ? ' r="1"' : ''}/>`)),
};

/** `count` different cases of each kind, as markup for `documentOf`. */
export const generatedCases = (count, seed) =>
  Object.entries(KINDS).flatMap(([kind, arbitrary]) =>
    [...new Set(fc.sample(fc.noBias(arbitrary), { seed, numRuns: count }))].map((each) => {
      const markup = withoutRepeats(each);
      return { kind, markup, page: documentOf(markup) };
    }),
  );
