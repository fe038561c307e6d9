import { body, doctype, head, htmlDocument, link, p, render, skeleton, title } from 'tagwright';
import { describe, expect, it } from 'vitest';

describe('doctype', () => {
  it.each([
    [undefined, '<!DOCTYPE html>'],
    [{ systemId: 'about:legacy-compat' }, '<!DOCTYPE html SYSTEM "about:legacy-compat">'],
    [{ publicId: 'a' }, '<!DOCTYPE html PUBLIC "a">'],
    [{ publicId: 'a', systemId: 'b' }, '<!DOCTYPE html PUBLIC "a" "b">'],
  ])('%j', (options, markup) => expect(render(doctype(options))).toBe(markup));

  it('refuses what would end it', () => {
    expect(() => doctype({ publicId: '"><script>' })).toThrow('doctype() option "publicId" cannot hold');
    expect(() => doctype({ publicID: 'a' })).toThrow('doctype() has no option "publicID"');
    expect(() => doctype('html')).toThrow('got a string');
  });
});

describe('htmlDocument', () => {
  const parts = [head(title('a')), body()];
  const page = (attributes) =>
    `<!DOCTYPE html><html ${attributes}><head><title>a</title></head><body></body></html>`;

  it('has defaults that attributes replace or remove', () => {
    expect(render(htmlDocument(...parts))).toBe(page('lang="en" dir="ltr"'));
    expect(render(htmlDocument(undefined, ...parts))).toBe(page('lang="en" dir="ltr"'));
    expect(render(htmlDocument({ lang: 'de', dir: null, class: 'dark' }, ...parts))).toBe(
      page('lang="de" class="dark"'),
    );
  });
});

describe('skeleton', () => {
  it('writes a whole page', () => {
    expect(
      render(
        skeleton(
          { title: 'a < b', head: link({ rel: 'icon', href: 'a.png' }), body: { class: 'b' } },
          p('c'),
          'd',
        ),
      ),
    ).toBe(
      '<!DOCTYPE html><html lang="en" dir="ltr"><head><meta charset="utf-8">' +
        '<meta name="viewport" content="width=device-width, initial-scale=1"><title>a &lt; b</title>' +
        '<link rel="icon" href="a.png"></head><body class="b"><p>c</p>d</body></html>',
    );
  });

  it.each([
    ['ar', 'rtl'],
    ['he-IL', 'rtl'],
    ['az-Arab', 'rtl'],
    ['az', 'ltr'],
    ['', 'ltr'],
  ])('writes %j as %s', (lang, dir) => {
    expect(render(skeleton({ title: 'a', lang }))).toContain(`<html lang="${lang}" dir="${dir}">`);
  });

  it('names a wrong option', () => {
    expect(() => skeleton({})).toThrow('skeleton() option "title" takes text, but got undefined');
    expect(() => skeleton({ title: 'a', styles: 'b' })).toThrow('skeleton() has no option "styles"');
    expect(() => skeleton({ title: 'a', body: p() })).toThrow(
      'takes the attributes of <body>, but got SafeHtml',
    );
  });
});
