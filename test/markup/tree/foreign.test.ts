// Among SVG and MathML, what a name means depends on the tags before it.

import fc from 'fast-check';
import { fromArray } from 'tagwright/tree';
import { describe, expect, it } from 'vitest';
import { check, hostileText, structureOf } from '../../support/dom.js';

describe('fromArray', () => {
  it.each([
    [['svg', ['p'], ['textarea', ['#comment', '</textarea><img src=x>']]]],
    [['math', ['MI', ['textarea', ['#comment', '</textarea><img src=x>']]]]],
    [['svg', ['TITLE', ['b']]]],
  ])('refuses markup where the parser could read text: %j', (array) => {
    expect(() => fromArray(array)).toThrow(/takes (no elements|only text)/);
  });

  it('lets no text change the structure, in any nesting and letter case', () => {
    const name = fc.mixedCase(
      fc.constantFrom(
        ...[
          'svg',
          'svg',
          'math',
          'math',
          'p',
          'g',
          'mi',
          'desc',
          'foreignObject',
          'annotation-xml',
          'mglyph',
        ],
        ...['textarea', 'title', 'style', 'noscript', 'iframe', 'xmp', 'noembed', 'template'],
      ),
    );
    const { element } = fc.letrec((tie) => ({
      child: fc.oneof({ maxDepth: 4 }, fc.constantFrom('text', 'comment'), tie('element'), tie('element')),
      element: fc.tuple(name, fc.array(tie('child'), { maxLength: 2 })),
    }));
    const fill = (shape, text) =>
      Array.isArray(shape)
        ? [shape[0], { title: text }, ...shape[1].map((child) => fill(child, text))]
        : shape === 'text'
          ? text
          : ['#comment', text];
    let written = 0;
    check(
      element,
      hostileText,
      fc.constantFrom('textarea', 'title', 'style', 'noscript', 'iframe', 'noembed'),
      (shape, text, end) => {
        const markups = [];
        try {
          for (const each of [`x</${end}><img src=x>${text}`, 'x'])
            markups.push(String(fromArray(fill(shape, each))));
        } catch (error) {
          expect(error.message).toMatch(/^(fromArray\(\)|<\w+>)/);
          return;
        }
        written++;
        expect(structureOf(markups[0]), markups[0]).toEqual(structureOf(markups[1]));
      },
    );
    expect(written).toBeGreaterThan(400);
  });
});
