import { b } from 'tagwright';
import { parseTemplate } from 'tagwright/tree';
import { describe, expect, it } from 'vitest';

const setContent = (copy, item) => copy.setContent(item);

describe('fill', () => {
  const page = () =>
    parseTemplate(
      '<div id="box"><p id="a">1</p><p id="b">2</p></div><i id="constructor">3</i><u id="a.b, *">4</u><img id="c">',
    );

  it.each([
    [{ a: '<', 'a.b, *': b(), unknown: 1 }, {}, ['&lt;', '2', '3', '<b></b>']],
    [
      new Map([
        ['a', 0],
        ['b', null],
      ]),
      {},
      ['0', '', '3', '4'],
    ],
    [{ a: 'x', b: 'y' }, { except: ['b'], missing: 'clear' }, ['x', '2', '', '']],
    [{ a: 'x' }, { except: ['box'] }, ['1', '2', '3', '4']],
  ])('%o with %j', (data, options, [a, second, i, u]) => {
    expect(String(page().fill(data, options))).toBe(
      `<div id="box"><p id="a">${a}</p><p id="b">${second}</p></div><i id="constructor">${i}</i><u id="a.b, *">${u}</u><img id="c">`,
    );
  });

  it('reads the getters of a class, and refuses to replace what is excepted', () => {
    class Row {
      get a() {
        return 'x';
      }
    }
    expect(page().fill(new Row()).text).toBe('x234');
    expect(() => page().fill({ box: '' }, { except: ['b'] })).toThrow('filling "box" would replace "b"');
  });

  it('matches by any attribute, the element itself too', () => {
    expect(String(parseTemplate('<b data-k="a"></b>').one('b').fill({ a: 1 }, { by: 'data-k' }))).toBe(
      '<b data-k="a">1</b>',
    );
  });
});

describe('fillForm', () => {
  const FORM = `<input name="t" value="old"><input name="t" type="EMAIL"><input name="p" type="password"><input name="f" type="file"><input name="s" type="submit" value="Go">
    <input name="c" type="checkbox" value="1" checked><input name="c" type="checkbox" value="2"><input name="on" type="checkbox" checked>
    <input name="r" type="radio" value="1" checked><input name="r" type="radio" value="2">
    <select name="one"><option selected>a</option><optgroup><option> b  c </option></optgroup></select>
    <select name="many" multiple><option value="1" selected>a</option><option value="2"></option><option>3</option></select><textarea name="x">old</textarea>`;

  const state = (values) => {
    const tree = parseTemplate(FORM).fillForm(values);
    const flags = (selector, name) =>
      tree
        .all(selector)
        .map((control) => Number(control.attribute(name) !== undefined))
        .join('');
    return [
      tree
        .all('input')
        .slice(0, 5)
        .map((input) => input.attribute('value')),
      flags('[type=checkbox], [type=radio]', 'checked'),
      flags('option', 'selected'),
      tree.one('textarea').text,
    ];
  };

  const query = new URLSearchParams(
    't="&t=b&p=secret&f=a&s=Stop&c=2&r=2&one=b c&many=2&many=3&x=%0D%0A</textarea>',
  );
  const formData = new FormData();
  for (const [name, value] of query) formData.append(name, name === 'f' ? new Blob(['a']) : value);
  const object = {
    t: ['"', 'b'],
    p: 'secret',
    f: 'a',
    s: 'Stop',
    c: [2],
    on: false,
    r: 2,
    one: 'b c',
    many: [2, '3'],
    x: '\n</textarea>',
  };

  it.each([[query], [formData], [object]])(
    'sets every kind of control, but no password, file or button: %#',
    (values) => {
      expect(state(values)).toEqual([
        ['"', 'b', undefined, undefined, 'Go'],
        '01001',
        '01011',
        '\n</textarea>',
      ]);
    },
  );

  it.each([
    ['<input type="password" name="a"><input name="a">', 'a=secret&a=b', [undefined, undefined]],
    ['<input name="a"><input type="checkbox" name="a" value="x">', 'a=other&a=x', ['other', 'x']],
    ['<input name="a" disabled value="k"><input name="a">', 'a=v', ['k', 'v']],
    ['<input type="hidden" name="a" value="0"><input type="checkbox" name="a" value="1">', 'a=1', ['0', '1']],
  ])('shares a name out in %s', (form, submitted, values) => {
    expect(
      parseTemplate(form)
        .fillForm(new URLSearchParams(submitted))
        .all('input')
        .map((input) => input.attribute('value')),
    ).toEqual(values);
  });

  it('takes an absent choice as not made in a submission, and as not given in an object', () => {
    expect(state(new URLSearchParams()).slice(1)).toEqual(['00000', '10000', 'old']);
    expect(state({}).slice(1)).toEqual(['10110', '10100', 'old']);
  });
});

describe('repeat', () => {
  it.each([
    [
      'a list',
      '<ul>\n <li>x</li>\n</ul>',
      'li',
      ['<', 2],
      setContent,
      '<ul>\n <li>&lt;</li>\n <li>2</li>\n</ul>',
    ],
    [
      'alternating rows',
      '<p class="a"></p><p class="b"></p><hr>',
      'p',
      [1, 2, 3],
      setContent,
      '<p class="a">1</p><p class="b">2</p><p class="a">3</p><hr>',
    ],
    ['no items', '<ul>\n <li>x</li>\n <li>y</li>\n</ul>', 'li', [], setContent, '<ul>\n</ul>'],
    [
      'options',
      '<select><option selected="">x</option></select>',
      'option',
      new Set(['a', 'b']),
      (copy, item, index) => copy.setContent(item).setAttributes({ selected: index === 1 }),
      '<select><option>a</option><option selected="">b</option></select>',
    ],
    [
      'a table',
      '<tr><td>x</td></tr>',
      'tr',
      [[1, 2], [3]],
      (row, cells) => row.repeat('td', cells, setContent),
      '<tr><td>1</td><td>2</td></tr><tr><td>3</td></tr>',
    ],
    [
      'copies that go',
      '<b></b>',
      'b',
      [1, 2, 3],
      (copy, item) => (item === 1 ? copy.remove() : item === 2 && copy.replaceWith('a')),
      'a<b></b>',
    ],
  ])('%s', (_, template, selector, items, fill, markup) => {
    expect(String(parseTemplate(template).repeat(selector, items, fill))).toBe(markup);
  });

  it('takes dt and dd in pairs', () => {
    const list = parseTemplate('<dl><dt>x</dt> <dd>y</dd></dl>');
    list.repeat(
      'dt, dd',
      Object.entries({ a: 1, b: 2 }),
      (pair, [term, value]) => {
        pair.one('dt').setContent(term);
        pair.one('dd').setContent(value);
      },
      { size: 2 },
    );
    expect(String(list)).toBe('<dl><dt>a</dt> <dd>1</dd><dt>b</dt> <dd>2</dd></dl>');
  });

  it('keeps ids unique, and references inside a copy follow them', () => {
    const page = parseTemplate(
      '<i id="a-2"></i><p><label for="a"></label><input id="a" aria-describedby="b a-2"><a id="b" href="#a">x</a></p>',
    );
    page.repeat('p', [1, 2, 3], (copy, item) => {
      copy.fill({ b: item });
      if (item === 3) copy.one('#a').setAttributes({ id: 'own' });
    });
    const row = (a, second, item) =>
      `<p><label for="${a}"></label><input id="${a}" aria-describedby="${second} a-2"><a id="${second}" href="#${a}">${item}</a></p>`;
    expect(String(page)).toBe(
      `<i id="a-2"></i>${row('a', 'b', 1)}${row('a-3', 'b-2', 2)}${row('own', 'b-3', 3)}`,
    );
  });

  it('keeps them unique through nesting', () => {
    const page = parseTemplate('<div><p><label for="a"></label><input id="a"></p></div>');
    page.repeat('div', [1, 2, 3], (row) => row.repeat('p', [1, 2, 3], () => {}));
    const ids = page.all('input').map((input) => input.attribute('id'));
    expect(new Set(ids).size).toBe(9);
    expect(page.all('label').map((label) => label.attribute('for'))).toEqual(ids);
  });
});

describe('choosing', () => {
  const page = () => parseTemplate('<p id="a"></p>x<p id="b"></p><p id="c"></p>');

  it('keepOnly drops the other element siblings', () => {
    expect(String(page().keepOnly('#a', '#c'))).toBe('<p id="a"></p>x<p id="c"></p>');
  });

  it('choose keeps the first true one and returns it', () => {
    const tree = page();
    tree.choose({ '#a': 0, '#b': 'yes', '#c': true }).setContent('!');
    expect(String(tree)).toBe('x<p id="b">!</p>');
    expect([tree.choose({ '#b': false }), String(tree)]).toEqual([undefined, 'x']);
  });

  it('keepFirst drops the rest', () => {
    expect([0, 2, 9].map((count) => page().keepFirst('p', count).all('p').length)).toEqual([0, 2, 3]);
  });

  it('prune drops what is empty, and what is empty then', () => {
    const kept =
      '<br><iframe></iframe><svg><g></g></svg><textarea></textarea><script src="a"></script><x-y></x-y><table><tbody><tr><td></td><td>a</td></tr>';
    expect(
      String(
        parseTemplate(
          `<div><p><b></b><!--c--></p></div>a<i> </i>b${kept}<tr><td></td></tr></tbody></table>`,
        ).prune(),
      ),
    ).toBe(`a b${kept}</tbody></table>`);
  });
});
