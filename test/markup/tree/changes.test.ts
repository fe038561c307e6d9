// What a tree remembers of its order and its ids must hold through any changes.

import fc from 'fast-check';
import * as h from 'tagwright';
import { fromArray, parseTemplate, toTree } from 'tagwright/tree';
import { describe, expect, it } from 'vitest';
import { attributeOf, nodesOf } from '../../support/dom.js';

const idsIn = (tree) =>
  nodesOf(String(tree)).flatMap((node) => (node.attrs && attributeOf(node, 'id')) || []);
const twice = (markup) => parseTemplate(markup).repeat('svg', [1, 2], () => {}).children[1];

const repeatAt = (list, item) => {
  item.setAttributes({ class: 'sample' });
  list.repeat('.sample', [1, 2, 3], (copy) => copy.setAttributes({ class: null }));
};
const CHANGES = [
  (_, item) => item.remove(),
  (_, item) => item.replaceWith(h.li({ id: 'a-3' }), ' ', h.li()),
  (_, item) => item.setAttributes({ id: 'a' }),
  (_, item) => item.mapAttribute('id', (id) => `${id}-2`),
  (_, item) => item.setContent(h.b({ id: 'a-2' })),
  (_, item) => item.wrapContent('i'),
  (list) => list.prepend(h.li({ id: 'a-4' })),
  (list) => list.append(h.li({ id: 'a' })),
  repeatAt,
  repeatAt,
];

it('after any changes, a tree has the indexes and gives the ids that a fresh one does', () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...CHANGES), fc.nat(), fc.nat()), {
    maxLength: 25,
    size: 'max',
  });
  const property = fc.property(steps, (all) => {
    const list = parseTemplate(`<ul>${'<li id="a"></li> '.repeat(30)}</ul>`).one('ul');
    for (const [change, target, asked] of all) {
      const fresh = list.clone();
      for (const each of [list, fresh]) change(each, each.children[target % each.children.length]);
      expect(String(list)).toBe(String(fresh));
      const { children } = list;
      const at = asked % children.length;
      expect(children[at].index).toBe(at);
      if (asked % 3 === 0) expect(list.one(`li:nth-last-child(${children.length - at})`)).toBe(children[at]);
    }
  });
  fc.assert(property, { seed: 20261223, numRuns: 200 });
});

describe('repeat', () => {
  it('gives the first free id, call after call', () => {
    const page = parseTemplate('<p><b id="a"></b></p><p><b id="a-3"></b></p><p><b id="a"></b></p>');
    for (const row of page.children) row.repeat('b', [1, 2], () => {});
    expect(idsIn(page)).toEqual(['a-2', 'a-4', 'a-3', 'a-3-2', 'a', 'a-5']);
  });

  it('refuses a callback that removes the sample', () => {
    const list = parseTemplate('<ul><li></ul>');
    expect(() => list.repeat('li', [1], () => list.one('ul').setContent())).toThrow('removed the sample');
  });

  it.each([
    ['style', 'fill:url(#g);color:#g', 'fill:url(#g-2);color:#g'],
    ['style', "content:'url(#g)';/*url(#g)*/--a:URL( #g )", "content:'url(#g)';/*url(#g)*/--a:URL( #g-2 )"],
    ['fill', "url('#g') red", "url('#g-2') red"],
    ['filter', 'blur(1px) url(#\\67) url(#h) url(a.svg#g)', 'blur(1px) url(#g-2) url(#h) url(a.svg#g)'],
    ['values', 'url(#g);url(#g)', 'url(#g-2);url(#g-2)'],
    ['href', '#%67', '#g-2'],
    ['title', 'url(#g)', 'url(#g)'],
  ])('makes %s="%s" follow', (name, value, followed) => {
    expect(twice(`<svg><g id="g" ${name}="${value}"/></svg>`).one('g').attribute(name)).toBe(followed);
  });

  it('makes the selectors and URLs of a style element follow, but not a colour', () => {
    const sheet = (id) => `@media print{#${id}>a,b:not(#${id}){color:#abc;fill:url("#${id}")}}`;
    expect(twice(`<svg id="abc"><style>${sheet('abc')}</style></svg>`).text).toBe(sheet('abc-2'));
  });
});

describe('what only a browser takes for a comment', () => {
  it.each([
    '<![if !mso]><p>a</p><![endif]>',
    '<table><![if x]><tbody></tbody><![endif]--></table>',
    '<!--[if mso]><p>a</p><![endif]--><!--[if !mso]><!--><p>b</p><!--<![endif]--><!--[if]--><!--?a?-->',
    '<![if x]><!DOCTYPE html><html><head></head><body><?php echo 1 ?></body></html>',
  ])('keeps its spelling in %s', (markup) => {
    const tree = parseTemplate(markup);
    const ways = [tree, tree.clone(), toTree(tree.toHtml()), fromArray(tree.toArray())];
    expect(ways.map(String)).toEqual(ways.map(() => markup));
  });

  it('cannot come from data', () => {
    expect(String(fromArray(['p', ['#comment', '[endif]'], '<![endif]>']))).toBe(
      '<p><!--[endif]-->&lt;![endif]&gt;</p>',
    );
  });
});
