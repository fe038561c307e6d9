// Nothing in a manifest becomes code. The judge is TypeScript's parser, which the command does not use.

import fc from 'fast-check';
import ts from 'typescript-5.9';
import { expect, it } from 'vitest';
import { attribute, manifestOf, tag, useGenerate } from '../../support/manifests.js';

const generate = useGenerate();

const PIECES = [
  ...['*/', '/*', '*', '/', '//', '\\', "'", '"', '`', '${', '}', ';', ')', '|', '-', ' ', 'é', '😀'],
  ...['\n', '\r', '\u2028', '\u2029', '\x85', '\0', '\x1b', '\u202e', '\ud800'],
  ...['EVIL()', '*/EVIL()/*', "');EVIL();('", "'a';EVIL()", 'import("EVIL")', 'typeof EVIL'],
  ...['@ts-nocheck', '@jsxImportSource a', '@internal', '#__PURE__', '//# sourceMappingURL=a'],
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(''));
const name = text.map((rest) => `x-${rest.toLowerCase()}`);
const type = fc.oneof(
  text,
  fc
    .array(text, { minLength: 1, maxLength: 3 })
    .map((words) => words.map((word) => JSON.stringify(word)).join('|')),
);
const prose = { summary: text, description: text, deprecated: text };
const parts = fc.array(fc.record({ name: text, ...prose }), { maxLength: 1 });
const attributes = fc.array(
  fc.record({
    name: fc.oneof(text, fc.constant('size')),
    type: fc.record({ text: type }),
    default: text,
    ...prose,
  }),
  { maxLength: 3 },
);
const superclass = fc.record({ name: text, package: text, module: text });
const declaration = (tagName) =>
  fc.record({ tagName, name: text, attributes, superclass, slots: parts, events: parts, ...prose });

/** The tags and annotations that the command writes itself. */
const OURS = /\* @deprecated|\* @ts-ignore It has its own values|\/\* @__PURE__ \*\//g;

const parse = (code) => ts.createSourceFile('tags.ts', code, ts.ScriptTarget.Latest, true);

/** The kinds of node in `source`, the names that it uses without declaring them, and what it calls. */
function vocabularyOf(source) {
  const [kinds, used, declared, calls] = [new Set(), new Set(), new Set(), []];
  const visit = (node) => {
    kinds.add(ts.SyntaxKind[node.kind]);
    if (ts.isIdentifier(node)) (node.parent.name === node ? declared : used).add(node.text);
    if (ts.isCallExpression(node)) calls.push(node.expression.getText());
    ts.forEachChild(node, visit);
  };
  visit(source);
  return { kinds: [...kinds], free: [...used].filter((each) => !declared.has(each)), calls };
}

it('text from a manifest is only ever a string, a name or a comment', async () => {
  const harmless = await generate({
    'manifest.json': manifestOf(
      tag('x-a', [attribute('a', "'a' | -1 | number | boolean | string")]),
      tag('x-b'),
    ),
  });
  const usual = vocabularyOf(parse(harmless.read()));
  const property = fc.asyncProperty(
    declaration(fc.constant('x-a')),
    declaration(name),
    async (...hostile) => {
      const { status, stderr, read } = await generate({ 'manifest.json': manifestOf(...hostile) });
      expect(status).toBe(0);
      expect(stderr).not.toMatch(/(?!\n)[\p{Cc}\u2028\u2029\u202e]/u);
      const source = parse(read());
      expect(source.parseDiagnostics).toEqual([]);
      const { kinds, free, calls } = vocabularyOf(source);
      expect(usual.kinds).toEqual(expect.arrayContaining(kinds));
      expect(usual.free).toEqual(expect.arrayContaining(free));
      expect(calls).toEqual(source.statements.filter(ts.isVariableStatement).map(() => 'defineTag'));

      const comments = [];
      const collect = (node) => {
        if (ts.isJSDoc(node)) return;
        comments.push(source.text.slice(node.pos, node.getStart()));
        node.getChildren().forEach(collect);
      };
      collect(source);
      expect(comments.join('').replace(OURS, '')).not.toMatch(
        /@|#__|# source|(?!\n)[\p{Cc}\u2028\u2029\u202e]/u,
      );
    },
  );
  await fc.assert(property, { seed: 20261223, numRuns: 150 });
});
