import fc from 'fast-check';
import { parse } from 'parse5';

/** Every node of the page that a browser would build around `markup`, in order, template contents included. */
export function nodesOf(markup, options = {}) {
  const nodes = [];
  const visit = (node) => {
    for (const child of (node.content ?? node).childNodes ?? []) {
      nodes.push(child);
      visit(child);
    }
  };
  visit(parse(`<!DOCTYPE html><body>${markup}`, options));
  return nodes.slice(nodes.findIndex((node) => node.nodeName === 'body') + 1);
}

export const first = (markup, name) => nodesOf(markup).find((node) => node.nodeName === name);

export const textOf = (node) => node.value ?? ((node.content ?? node).childNodes ?? []).map(textOf).join('');

export const attributeOf = (node, name) => node.attrs.find((attribute) => attribute.name === name)?.value;

/** Elements with their attribute names and parents, and comments: what text must never change. */
export const structureOf = (markup, options) =>
  nodesOf(markup, options)
    .filter((node) => node.nodeName !== '#text')
    .map(
      (node) => `${node.parentNode.nodeName}>${node.nodeName}[${node.attrs?.map(({ name }) => name) ?? ''}]`,
    );

/** What HTML does to any text: it normalises newlines and has no NUL. */
export const normalised = (text) => text.replace(/\r\n?/g, '\n').replaceAll('\0', '\uFFFD');

const PIECES = [
  ...'<>&"\'`/\\=-!;:{}()[]*$@#, \n\r\t\f\0\u2028',
  ...[
    '<script>',
    '</script>',
    '</SCRIPT ',
    '<style>',
    '</style>',
    '</title>',
    '</textarea>',
    '</noscript>',
    '</template>',
  ],
  ...[
    '</svg>',
    '</pre>',
    '</iframe>',
    '<img src=x onerror=alert(1)>',
    '<b',
    '</',
    '<!--',
    '-->',
    '--!>',
    '<![CDATA[',
    ']]>',
  ],
  ...[
    '&amp;',
    '&lt',
    '&quot;',
    '&#60;',
    '&#x3c',
    '/*',
    '*/',
    '//',
    '${',
    'url(',
    'u\\72l(',
    'script',
    'style',
    'a',
    'é',
    '😀',
  ],
];

/** Strings dense in what means something to an HTML, CSS or JavaScript parser. */
export const hostileText = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join('')),
  },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
);

/** The same, cut into neighbouring pieces anywhere. */
export const hostilePieces = fc.tuple(hostileText, fc.nat(), fc.nat()).map(([text, a, b]) => {
  const characters = [...text];
  const [from, to] = [a, b].map((cut) => cut % (characters.length + 1)).sort((x, y) => x - y);
  return [characters.slice(0, from), characters.slice(from, to), characters.slice(to)].map((piece) =>
    piece.join(''),
  );
});

export const check = (...args) => fc.assert(fc.property(...args), { seed: 20261221, numRuns: 1500 });
