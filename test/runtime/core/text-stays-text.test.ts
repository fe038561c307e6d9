// Any string, in each context, is read back by parse5 as that text or is refused, and never changes the structure.

import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import * as h from 'tagwright';
import * as svg from 'tagwright/svg';
import { describe, expect, it } from 'vitest';
import {
  attributeOf,
  check,
  first,
  hostilePieces,
  hostileText,
  normalised,
  structureOf,
  textOf,
} from '../../support/dom.js';

const { element, render } = h;

const scriptResult = (code) => runInNewContext(code, { f: (value) => value });

/** How to put pieces of text into a context, and how to get them back from the markup. */
const CONTEXTS = {
  text: [(pieces) => h.p(pieces), (markup) => textOf(first(markup, 'p')), normalised],
  'text()': [(pieces) => h.p(pieces.map(h.text)), (markup) => textOf(first(markup, 'p')), normalised],
  title: [(pieces) => h.title(pieces), (markup) => textOf(first(markup, 'title')), normalised],
  textarea: [(pieces) => h.textarea(pieces), (markup) => textOf(first(markup, 'textarea')), normalised],
  pre: [(pieces) => element('PRE', h.concat(pieces)), (markup) => textOf(first(markup, 'pre')), normalised],
  attribute: [
    (pieces) => h.p({ title: pieces.join('') }),
    (markup) => attributeOf(first(markup, 'p'), 'title'),
    normalised,
  ],
  class: [
    (pieces) => h.p({ class: ['x' + pieces.join('')] }),
    (markup) => attributeOf(first(markup, 'p'), 'class').slice(1),
    normalised,
  ],
  srcdoc: [
    (pieces) => h.iframe({ srcdoc: pieces.join('') }),
    (markup) => textOf(first(`<p>${attributeOf(first(markup, 'iframe'), 'srcdoc')}`, 'p')),
    normalised,
  ],
  'js in a script': [
    (pieces) => h.script(h.js`f(${pieces.join('')})`),
    (markup) => scriptResult(textOf(first(markup, 'script'))),
  ],
  'js in a handler': [
    (pieces) => h.p({ onclick: h.js`f(${pieces.join('')})` }),
    (markup) => scriptResult(attributeOf(first(markup, 'p'), 'onclick')),
  ],
  'js in an SVG script': [
    (pieces) => svg.svg(svg.script(h.js`1 < 2 && f(${pieces.join('')})`)),
    (markup) => scriptResult(textOf(first(markup, 'script'))),
  ],
  json: [
    (pieces) => h.script(h.json(pieces.join(''))),
    (markup) => JSON.parse(textOf(first(markup, 'script'))),
  ],
  'a string literal in unsafeJs': [
    (pieces) => h.script(h.unsafeJs(JSON.stringify(pieces.join('')))),
    (markup) => JSON.parse(textOf(first(markup, 'script'))),
  ],
  'SVG title': [
    (pieces) => svg.svg(svg.title(pieces)),
    (markup) => textOf(first(markup, 'title')),
    normalised,
  ],
  'SVG style': [
    (pieces) => svg.svg(svg.style(pieces)),
    (markup) => textOf(first(markup, 'style')),
    normalised,
  ],
};

/** Contexts in which the text may be rewritten. Their meaning is tested in `test/code/`. */
const REWRITTEN = {
  comment: (pieces) => h.comment(pieces.join('')),
  style: (pieces) => h.style(pieces),
  'css values': ([a, b, c]) => h.style(h.css`a { b: ${a}; c: "${b}"; d: url(${c}) }`),
  'style object': (pieces) => h.p({ style: { color: 'x' + pieces.join('') } }),
  unsafeJs: (pieces) => h.script(pieces.map(h.unsafeJs)),
  url: (pieces) => h.a({ href: pieces.join('') }),
  'bare SVG style': (pieces) => svg.style(pieces),
  'bare SVG script': (pieces) => svg.script(h.unsafeJs(pieces.join(''))),
};

describe.each(Object.entries(CONTEXTS))('%s', (_, [write, read, expected = (text) => text]) => {
  it('reads back as the same text', () => {
    check(hostilePieces, (pieces) => {
      expect(read(render(write(pieces)))).toBe(expected(pieces.join('')));
    });
  });
});

const PARENTS = [
  'div',
  'svg',
  'math',
  'noscript',
  'template',
  'select',
  'table',
  'iframe',
  'svg foreignObject',
  'math foreignObject',
  'math mtext',
  'svg g desc',
  'noscript svg',
];
const inside = (parents, child) =>
  parents.split(' ').reduceRight((content, name) => element(name, content), child);

describe.each([
  ...Object.entries(CONTEXTS).map(([name, [write]]) => [name, write]),
  ...Object.entries(REWRITTEN),
])('%s', (name, write) => {
  it('never changes the structure, whatever the parent', () => {
    check(hostilePieces, fc.constantFrom(...PARENTS), fc.boolean(), (pieces, parents, scriptingEnabled) => {
      const page = (content) => render([inside(parents, [write(content), h.hr()]), h.br()]);
      let markup = '';
      try {
        markup = page(pieces);
      } catch (error) {
        if (error instanceof TypeError && name.includes('unsafeJs')) return;
        throw error;
      }
      expect(structureOf(markup, { scriptingEnabled })).toEqual(
        structureOf(page(['x', 'x', 'x']), { scriptingEnabled }),
      );
    });
  });
});

describe('a name', () => {
  const lowerCase = (name) => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  const unlessRefused = (build, test) => {
    let markup = '';
    try {
      markup = render(build());
    } catch (error) {
      expect(error.message).toMatch(/invalid (tag|attribute) name/);
      return;
    }
    test(markup);
  };

  it('of an attribute is that one name, or is refused', () => {
    check(hostileText, (name) =>
      unlessRefused(
        () => h.p({ [name]: '' }),
        (markup) => expect(structureOf(markup)).toEqual([`body>p[${lowerCase(name)}]`]),
      ),
    );
  });

  it('of a tag is that one name, or is refused', () => {
    check(hostileText, (rest) =>
      unlessRefused(
        () => element(`x-${rest}`),
        (markup) => expect(structureOf(markup)).toEqual([`body>x-${lowerCase(rest)}[]`]),
      ),
    );
  });

  it.each(['', '1a', '!--', '?xml', 'é'])('of a tag cannot be %j', (name) => {
    expect(() => element(name)).toThrow('element() got an invalid tag name');
  });
});

describe('a comment', () => {
  it('keeps its text unless that would end it or its parent', () => {
    check(hostileText, (text) => {
      fc.pre(!/^-?>|--!?>/.test(text));
      expect(first(render(h.comment(text)), '#comment').data).toBe(normalised(text));
    });
    expect(render(h.comment('a --> </noscript> <b>'))).toBe('<!--a --&gt; </noscript> <b>-->');
  });
});

describe.each(['noscript', 'IFRAME', 'noembed', 'noframes'])(
  '%s, which the parser reads as raw text,',
  (name) => {
    const end = `</${name}>`;
    const children = [h.comment(end), h.div(h.script(h.unsafeJs(JSON.stringify(end))))];

    it.each([
      ['flat', children],
      ['deferred', () => children],
    ])('is not ended by a %s comment or script', (_, content) => {
      const inner = textOf(first(render(element(name, content)), name.toLowerCase()));
      expect(first(inner, '#comment').data).toBe(`&lt;/${name}>`);
      expect(JSON.parse(textOf(first(inner, 'script')))).toBe(end);
    });

    it.each(['<script></script\n>', '<b title="<script>"></b>', '<b title="<!--"></b>'])(
      'is not ended after the trusted markup %j',
      (trusted) => {
        const markup = render(
          element(
            name,
            h.unsafeHtml(trusted),
            h.comment(`</script>${end}<img>`),
            h.script(h.unsafeJs(`"-->${end}<img>"`)),
          ),
        );
        expect(structureOf(markup)).toEqual([`body>${name.toLowerCase()}[]`]);
      },
    );

    it('refuses a script that has no escapes for its end tag', () => {
      const template = h.script({ type: 'text/template' }, h.unsafeJs(end));
      expect(() => element(name, template)).toThrow('has no escapes');
    });

    it('is the only parent that rewrites them', () => {
      expect(render(children)).toBe(`<!--${end}--><div><script>"${end}"</script></div>`);
    });
  },
);

describe('the other rules', () => {
  it.each([
    'onclick',
    'ONLOAD',
    'hx-on:click',
    'hx-on--after-request',
    'data-hx-on:click',
    'hx-vars',
    '@click',
    ':href',
    'x-data',
    'X-Text',
    'x-on:click',
    'x-bind:id',
    'x-model.lazy',
    'data-x-init',
  ])('%s takes code, not a string', (name) => {
    for (const value of ['f()', h.text('f()'), h.css`f()`, h.unsafeUrl('f()')]) {
      expect(() => h.div({ [name]: value })).toThrow(`<div> attribute "${name}" takes code`);
    }
    expect(render([h.div({ [name]: '' }), h.div({ [name]: h.js`f()` })])).toBe(
      `<div ${name}=""></div><div ${name}="f()"></div>`,
    );
  });

  it.each(['x-ref', 'x-transition:enter', 'x-height', 'x-data-detectors', 'hx-get', 'data-onclick', 'open'])(
    '%s takes a string',
    (name) => {
      expect(render(h.div({ [name]: 'a' }))).toBe(`<div ${name}="a"></div>`);
    },
  );

  it('htmx attributes refuse a string that htmx would run', () => {
    expect(() => h.div({ 'hx-vals': 'js:f()' })).toThrow('takes code');
    expect(() => h.div({ 'DATA-HX-HEADERS': ' \nJavaScript:f()' })).toThrow('takes code');
    expect(render(h.div({ 'hx-vals': h.js`js:{a: ${1}}` }))).toBe('<div hx-vals="js:{a: 1}"></div>');
  });

  it('script and style take only their own language', () => {
    for (const script of [h.script, svg.script, (child) => element('ScRiPt', child)]) {
      for (const child of ['f()', 1, h.text('f()'), h.unsafeHtml('f()'), h.css`a`])
        expect(() => script(child)).toThrow('takes code');
    }
    expect(() => h.style(h.b())).toThrow('<style> takes a string or css`…`, but got SafeHtml');
    expect(() => h.p(h.js`f()`)).toThrow('got SafeJs');
    expect(render(h.script({ src: 'a.js' }, '', null))).toBe('<script src="a.js"></script>');
  });

  it('an HTML script with < or & is refused in svg and math, outside foreignObject', () => {
    const unfit = h.concat(h.div(h.script(h.js`a < b`)));
    for (const parents of ['svg', 'SVG g g', 'math mrow', 'math foreignObject']) {
      expect(() => inside(parents, unfit)).toThrow('got an HTML <script> that holds "<" or "&"');
    }
    expect(() => svg.svg(svg.foreignObject(unfit), h.script(h.js`a && b`))).toThrow(TypeError);
    expect(textOf(first(render(svg.svg(svg.foreignObject(unfit))), 'script'))).toBe('a < b');
  });

  it('title and textarea refuse markup', () => {
    for (const tag of [h.title, h.textarea, svg.title, (child) => element('TEXTAREA', child)]) {
      for (const child of [h.b(), h.concat('a', [h.comment('b')]), h.unsafeHtml('</title>')])
        expect(() => tag(child)).toThrow('takes only text');
    }
    expect(render(h.title(h.concat('a', h.text('<')), h.unsafeHtml('&copy;')))).toBe(
      '<title>a&lt;&copy;</title>',
    );
  });

  it('srcdoc takes SafeHtml as markup', () => {
    expect(attributeOf(first(render(h.iframe({ SRCDOC: h.p('<') })), 'iframe'), 'srcdoc')).toBe(
      '<p>&lt;</p>',
    );
  });

  it('xmp and plaintext cannot be written', () => {
    for (const name of ['xmp', 'PLAINTEXT']) expect(() => element(name, 'a')).toThrow('use <pre>');
  });
});
