import * as h from 'tagwright';
import * as xhtml from 'tagwright/xhtml';
import { describe, expect, it } from 'vitest';
import { attributeOf, check, first, hostileText, normalised } from '../../support/dom.js';

const { a, div, render } = h;
const context = h.createContext(undefined);
const read = context.use((value) => value);
const under = (value, ...children) => render(context.provide(value, children));

describe('a context in an attribute', () => {
  it('passes the rule of the attribute once', () => {
    check(hostileText, (text) => {
      expect(attributeOf(first(under(text, div({ title: read })), 'div'), 'title')).toBe(normalised(text));
      for (const name of ['href', 'srcdoc'])
        expect(under(text, a({ [name]: read }))).toBe(render(a({ [name]: text })));
    });
    expect(under('javascript:f()', a({ href: read }))).toBe('<a href="about:invalid#blocked"></a>');
    expect(() => under('f()', a({ onclick: read }))).toThrow('takes code');
  });

  it('is left out if it is undefined', () =>
    expect(render(a({ title: read, class: [read] }, 'a'))).toBe('<a>a</a>'));

  it.each([
    [div({ class: ['a', read, { c: true }], id: read }), '<div class="a b&amp; c" id="b&amp;"></div>'],
    [h.withAttributes(div, { class: 'a' })({ class: read }), '<div class="a b&amp;"></div>'],
    [div({ 'aria-describedby': ['a', read] }), '<div aria-describedby="a b&amp;"></div>'],
    [<p title={read}>a</p>, '<p title="b&amp;">a</p>'],
    [div({ title: read, children: () => 'a' }), '<div title="b&amp;">a</div>'],
    [xhtml.br({ title: read }), '<br title="b&amp;" />'],
    [h.script({ nonce: read }, h.js`a < ${1}`), '<script nonce="b&amp;">a < 1</script>'],
    [h.style({ nonce: read }, 'a > b {}'), '<style nonce="b&amp;">a > b {}</style>'],
    [h.textarea({ placeholder: read }, '\na'), '<textarea placeholder="b&amp;">\n\na</textarea>'],
    [h.startTag(div, { title: read }), '<div title="b&amp;">'],
  ])('works in every kind of element and list: %#', (html, markup) => expect(under('b&', html)).toBe(markup));

  it('does not keep the content from streaming', async () => {
    const reader = h
      .renderToStream(div({ title: context.use(async () => '&') }, 'a', new Promise(() => {})))
      .getReader();
    expect(new TextDecoder().decode((await reader.read()).value)).toBe('<div title="&amp;">a');
    await reader.cancel();
  });
});
