// TypeScript itself is the judge.

import { characterEntitiesHtml4 } from 'character-entities-html4';
import fc from 'fast-check';
import { ts } from 'ts-morph';
import { expect, it } from 'vitest';
import { decodeJsxString, decodeJsxText } from '../../../src/tools/source/jsx-text.js';

function expectAsTypeScript(spelt) {
  const code = ts.transpile(
    `h(<p title="${spelt}">${spelt}</p>)`,
    { jsx: ts.JsxEmit.React, jsxFactory: 'h' },
    'a.tsx',
  );
  const calls = [];
  new Function('h', code)((...args) => calls.push(args));
  const [[, { title }, text = '']] = calls;
  expect([decodeJsxString(spelt), decodeJsxText(spelt)]).toEqual([title, text]);
}

it('knows the entities', () =>
  expectAsTypeScript(
    [...Object.keys(characterEntitiesHtml4), 'apos', 'check', 'AMP', 'constructor']
      .map((name) => `&${name};`)
      .join(''),
  ));

it('treats white space and references alike', () => {
  const piece = fc.constantFrom(
    ...' \t\n\r\v\f\x85\xa0\u2003\u200b\u2028\u3000\ufeffa&;\\',
    '&nbsp;',
    '&#32;',
    '&#010;',
    '&#x1F600;',
    '&#X41;',
    '&amp',
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => expectAsTypeScript(pieces.join(''))),
    { numRuns: 500 },
  );
});
