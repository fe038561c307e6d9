import { createRequire } from 'node:module';
import { parseFragment, serialize } from 'parse5';
import * as html from 'tagwright';
import * as mathml from 'tagwright/mathml';
import * as svg from 'tagwright/svg';
import { describe, expect, it } from 'vitest';
import { first, nodesOf } from '../support/dom.js';

const listed = (file) =>
  createRequire(import.meta.url)(`@webref/elements/${file}.json`).elements.map(({ name }) => name);
const { render } = html;

describe('the HTML entry', () => {
  const OWN_PARSING_MODE = ['noembed', 'noframes', 'plaintext', 'xmp'];

  it('has one function for each element, void where parse5 says so', () => {
    for (const name of listed('html').filter((candidate) => !OWN_PARSING_MODE.includes(candidate))) {
      const fragment = parseFragment('<p></p>');
      Object.assign(fragment.childNodes[0], { tagName: name, content: parseFragment('') });
      expect(render(Reflect.get(html, name === 'var' ? 'var_' : name)())).toBe(serialize(fragment));
      expect(render(html.element(name))).toBe(serialize(fragment));
    }
  });

  it('leaves out the elements with a parsing mode of their own', () => {
    expect(OWN_PARSING_MODE.filter((name) => name in html)).toEqual([]);
  });
});

describe('the SVG and MathML entries', () => {
  it.each([
    [svg, 'svg', ['SVG2', 'filter-effects-1', 'svg-animations', 'css-masking-1']],
    [mathml, 'math', ['mathml-core']],
  ])('have one function for each element: %#', (entry, root, files) => {
    const names = files.flatMap(listed);
    const exported = (name) => ({ switch: 'switch_', 'annotation-xml': 'annotationXml' })[name] ?? name;
    expect(Object.keys(entry).sort()).toEqual(names.map(exported).sort());
    const children = first(
      render(entry[root](names.map((name) => entry[exported(name)]()))),
      root,
    ).childNodes;
    expect(children.map((node) => node.tagName.toLowerCase())).toEqual(
      names.map((name) => name.toLowerCase()),
    );
  });

  it('keep letter case and self-close empty elements', () => {
    expect(render(svg.svg({ viewBox: '0 0 1 1' }, svg.linearGradient({ id: 'a' }), svg.text('<')))).toBe(
      '<svg viewBox="0 0 1 1"><linearGradient id="a" /><text>&lt;</text></svg>',
    );
    expect(render(mathml.math(mathml.mspace({ width: '1em' }), mathml.mo({ stretchy: false }, '<')))).toBe(
      '<math><mspace width="1em" /><mo stretchy="false">&lt;</mo></math>',
    );
  });

  it('never self-close what HTML would leave open', () => {
    for (const tag of [svg.a, svg.script, svg.style, svg.title, mathml.a]) {
      expect(nodesOf(render([tag(), html.hr()])).at(-1).parentNode.nodeName).toBe('body');
    }
  });
});
