import fc from 'fast-check';

const NAMES =
  'div p ul li table tr td b span a pre textarea form h1 button select option details summary dialog svg script'.split(
    ' ',
  );

const PIECES = [
  ...NAMES.flatMap((name) => [`<${name}>`, `</${name}>`]),
  '<br>',
  '<hr>',
  '<div hidden>',
  '<!--c-->',
  '</body>',
  ...'xxyyzz  \n',
];

/** Tags and text in any order, most of it invalid. */
export const markupSoup = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 14, size: 'max' })
  .map((pieces) => pieces.join(''));
