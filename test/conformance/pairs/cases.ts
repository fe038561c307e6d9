import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { strFromU8, unzipSync } from 'fflate';
import { NU_JAR } from '../../support/nu.js';
import { documentOf, holding, minimal, node } from './settings.js';

const require = createRequire(import.meta.url);
const snapshot = require('../../../generated/snapshot.json');

export const ELEMENTS = require('@webref/elements/html.json')
  .elements.filter(({ obsolete }) => !obsolete)
  .map(({ name }) => name);

export const nestingCases = () =>
  ELEMENTS.flatMap((parent) =>
    [...ELEMENTS, 'svg', 'math', '#text'].map((child) => ({
      pair: `${parent} > ${child}`,
      document: documentOf(holding(parent, minimal(child))),
    })),
  );

const tablesOf = (element) => [element.attributes, ...Object.values(element.variants ?? {})];
const ALL_TABLES = [
  ...[snapshot.groups.Global, snapshot.groups.Event].map((group) => group.attributes),
  ...ELEMENTS.flatMap((name) => tablesOf(snapshot.elements[name])),
];

/** The names in Nu's own schema too, so that an attribute which the model lacks is still asked about. */
function attributeNames() {
  const filter = ({ name }) => /\/schema_html5_(?!its|svg).*_rnc$/.test(name);
  const schema = Object.values(unzipSync(readFileSync(NU_JAR), { filter }))
    .map((bytes) => strFromU8(bytes))
    .join('\n')
    .replace(/#.*/g, '');
  const names = [...schema.matchAll(/attribute ([a-z][a-z:-]*) \{/g)].map(([, name]) => name);
  return [...new Set([...names, ...ALL_TABLES.flatMap(Object.keys)])]
    .filter((name) => !/^(aria-.*|role|xmlns|.*\*)$/.test(name))
    .sort();
}

/** Valid values for the attributes that have a syntax of their own. */
const VALUES = {
  accept: 'image/png',
  allow: 'camera',
  autocomplete: 'off',
  blocking: 'render',
  color: '#000000',
  coords: '0,0,1,1',
  datetime: '2026-01-01',
  hreflang: 'en',
  imagesizes: '1px',
  imagesrcset: 'a 1w',
  integrity: 'sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=',
  is: 'x-a',
  itemtype: 'https://example.com/a',
  lang: 'en',
  media: 'print',
  name: 'm',
  ping: 'https://example.com/a',
  prefix: 'a: https://example.com/a',
  sizes: '1px',
  srcdoc: '',
  srclang: 'en',
  style: 'top: 0',
  type: 'text/css',
  usemap: '#m',
  vocab: 'https://example.com/a',
  'xml:lang': 'en',
  'link sizes': 'any',
  'link rel': 'stylesheet',
  'base target': 'a',
  'a rel': 'help',
  'area rel': 'help',
  'form rel': 'help',
  'meta http-equiv': 'default-style',
  'script type': 'module',
  'img srcset': 'a 1x',
  'link as': 'script',
};

function sampleValue(element, tables, name) {
  const { accepts, keywords } = [...tables, ...ALL_TABLES].find((table) => table[name])?.[name] ?? {
    accepts: [],
    keywords: [],
  };
  if (/^on/.test(name)) return { code: 'f()' };
  if (VALUES[`${element} ${name}`]) return VALUES[`${element} ${name}`];
  if (keywords.length > 0) return keywords.find(Boolean);
  if (accepts.includes('boolean')) return true;
  return accepts.includes('number') ? 1 : (VALUES[name] ?? 'a');
}

const INPUT_VALUES = {
  date: '2026-01-01',
  month: '2026-01',
  week: '2026-W01',
  time: '10:00',
  'datetime-local': '2026-01-01T10:00',
  number: 1,
  range: 1,
  color: '#000000',
  url: 'https://example.com/a',
  email: 'a@example.com',
};

/** Attributes that are only valid beside others; `undefined` removes one. */
const COMPANIONS = {
  itemid: { itemscope: true, itemtype: 'https://example.com/a' },
  itemtype: { itemscope: true },
  itemref: { itemscope: true },
  popovertargetaction: { popovertarget: 'a' },
  command: { commandfor: 'a' },
  'xml:lang': { lang: 'en' },
  'img sizes': { srcset: 'a 1w' },
  'link as': { rel: 'preload' },
  'link color': { rel: 'mask-icon' },
  'link sizes': { rel: 'icon' },
  'link imagesizes': { rel: 'preload', as: 'image', imagesrcset: 'a 1w' },
  'link imagesrcset': { rel: 'preload', as: 'image', imagesizes: '1px' },
  'meta charset': { name: undefined, content: undefined },
  'meta http-equiv': { name: undefined },
  'meta itemprop': { name: undefined },
  'meta media': { name: 'theme-color', content: 'red' },
  'source sizes': { srcset: 'a 1w' },
  'textarea wrap': { cols: 1 },
};

/** What an attribute may refer to, and the ancestors that some need. */
function surround(subject, name) {
  let document = documentOf(subject);
  if (name === 'ismap' && subject.name === 'img') document = documentOf(holding('a', subject));
  if (subject.name === 'source' && /^(srcset|sizes|width|height)$/.test(name)) {
    delete subject.attributes.src;
    subject.attributes.srcset ??= 'a';
    document = documentOf(node('picture', {}, subject, minimal('img')));
  }
  const body = document.children[1];
  const target = {
    form: 'form',
    list: 'datalist',
    for: 'input',
    commandfor: 'div',
    command: 'div',
    popovertarget: 'div',
    popovertargetaction: 'div',
  }[name];
  if (target) body.children.push(node(target, { id: 'a', ...(target === 'div' && { popover: true }) }));
  if (name === 'itemref') body.children.push(node('div', { id: 'a' }));
  if (name === 'usemap') body.children.push(minimal('map'));
  if (name === 'itemprop') document.attributes.itemscope = true;
  if (name === 'headers' && /^t[dh]$/.test(subject.name))
    body.children[0].children[0].children[0].children.push(node('th', { id: 'a' }));
  return document;
}

/** Each element, and each type of `input`, with each attribute. */
export function attributeCases() {
  const types = Object.keys(snapshot.elements.input.variants);
  const subjects = [...ELEMENTS.map((element) => [element]), ...types.map((type) => ['input', type])];
  const names = attributeNames();
  return subjects.flatMap(([element, type]) =>
    names
      .filter((name) => !(type && name === 'type'))
      .map((name) => {
        const model = snapshot.elements[element];
        const subject = minimal(element);
        const own = type && /^(min|max|value)$/.test(name) && INPUT_VALUES[type];
        const attributes = {
          ...subject.attributes,
          ...(type && { type }),
          ...{ image: { src: 'a', alt: 'a' }, button: { value: 'a' } }[type],
          ...(element === 'script' && { src: 'a' }),
          ...(COMPANIONS[`${element} ${name}`] ?? COMPANIONS[name]),
          [name]:
            own || sampleValue(element, [model.variants?.[type ?? 'text'] ?? {}, model.attributes], name),
        };
        subject.attributes = Object.fromEntries(
          Object.entries(attributes).filter(([, value]) => value !== undefined),
        );
        return { pair: `${element}${type ? `=${type}` : ''} @${name}`, document: surround(subject, name) };
      }),
  );
}
