import * as h from 'tagwright';
import { Fragment } from 'tagwright/jsx-runtime';
import * as mathml from 'tagwright/mathml';
import * as svg from 'tagwright/svg';
import { describe, expect, it } from 'vitest';
import { TAG } from '../../src/runtime/core/values/brands.js';
import { check, hostileText } from '../support/dom.js';

const { createElement, render, renderAsync } = h;

describe('an element', () => {
  it('is written as by its tag function, in every vocabulary', () => {
    const tags = [h, svg, mathml].flatMap(Object.values).filter((value) => TAG in Object(value));
    expect(tags.length).toBeGreaterThan(200);
    for (const tag of tags) {
      const Name = tag[TAG].start.slice(1);
      expect(render(<Name id="<" />)).toBe(render(tag({ id: '<' })));
    }
  });

  it('keeps text as its tag function does', () => {
    check(hostileText, (text) => {
      for (const tag of [h.a, h.textarea, h.title, h.style, h.pre, h.noscript]) {
        const Name = tag[TAG].key;
        const attributes = { href: text, srcdoc: text, class: [text], style: { color: text } };
        expect(render(<Name {...attributes}>{text}</Name>)).toBe(render(tag(attributes, text)));
      }
    });
  });

  it.each([
    [() => <script>f()</script>, '<script> takes code'],
    [() => <b onclick="f()" />, '<b> attribute "onclick" takes code'],
    [() => <br>a</br>, '<br> takes no children'],
    [
      () => (
        <title>
          <b />
        </title>
      ),
      '<title> takes only text',
    ],
    [
      () => (
        <svg>
          <script>{h.js`a < b`}</script>
        </svg>
      ),
      'got an HTML <script>',
    ],
    [() => <b {...{ 'a b': 1 }} />, 'invalid attribute name'],
    [() => <b>{{ id: 'a' }}</b>, 'but got an object'],
    [() => createElement('a b'), 'JSX got an invalid tag name'],
    [
      () => createElement(undefined),
      'JSX takes the name of an element or a function as its type, but got undefined',
    ],
  ])('refuses what its tag function refuses: %#', (write, message) => expect(write).toThrow(message));

  it('writes neither key nor children as an attribute, however they are given', () => {
    const props = { id: 'a', key: 1, children: 'b' };
    const all = [
      <i key="k" id="a">
        b
      </i>,
      <i {...props} />,
      <i {...props} key="k" />,
      <i {...props} children="c" key="k">
        b
      </i>,
    ];
    expect(all.map(String)).toEqual(Array(4).fill('<i id="a">b</i>'));
    expect(props).toEqual({ id: 'a', key: 1, children: 'b' });
  });

  it('may be custom, or wait for an attribute', async () => {
    expect(render(<my-card user-name="a" open />)).toBe('<my-card user-name="a" open></my-card>');
    expect(
      await renderAsync(
        <iframe {...{ key: 1 }} srcdoc={<p>{Promise.resolve('a')}</p>}>
          {' '}
        </iframe>,
      ),
    ).toBe('<iframe srcdoc="&lt;p&gt;a&lt;/p&gt;"> </iframe>');
  });
});

describe('a component', () => {
  it('gets its props, and its children as they were given', () => {
    const seen = [];
    const Spy = (props) => void seen.push(props);
    render([<Spy key="k" a={1} />, <Spy>a</Spy>, <Spy>a{1}</Spy>, createElement(Spy, { key: 1, b: 2 }, 'a')]);
    expect(seen).toEqual([{ a: 1 }, { children: 'a' }, { children: ['a', 1] }, { b: 2, children: 'a' }]);
  });

  it('may return any child, and always gives SafeHtml', async () => {
    const Words = () => '<';
    const Slow = async ({ children }) => <b>{children}</b>;
    async function* Rows() {
      yield <i />;
    }
    const values = [
      <Words />,
      <Slow>a</Slow>,
      <Rows />,
      <>
        {'>'}
        {0}
      </>,
      <Fragment key="a">b</Fragment>,
    ];
    expect(values.every(h.isSafeHtml)).toBe(true);
    expect(await renderAsync(values)).toBe('&lt;<b>a</b><i></i>&gt;0b');
  });

  it('is named in an error', () => {
    const Broken = () => ({});
    expect(() => <Broken />).toThrow('<Broken> takes text');
  });

  it('reads a context, also after it has waited', async () => {
    const theme = h.createContext('light');
    const Late = async () => <p>{theme.use((name) => name)}</p>;
    expect(await renderAsync(theme.provide('dark', <Late />))).toBe('<p>dark</p>');
  });

  it('may be a tag function, and mixes with them both ways', () => {
    const Primary = h.withAttributes(h.button, { class: 'primary' });
    expect(
      render(
        h.div(
          <Primary class="big" {...{ key: 1 }}>
            {h.b(<i />)}
          </Primary>,
        ),
      ),
    ).toBe('<div><button class="primary big"><b><i></i></b></button></div>');
  });
});
