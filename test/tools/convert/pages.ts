// Markup, the code that `convert` makes of it, and what it reports.

export const VALID = [
  ['', 'concat()'],
  ['<tr>\n <td colspan=2> a  <b>b</b> </td>\n</tr>', "tr(td({ colspan: 2 }, 'a ', b('b')))"],
  [
    '<input type=checkbox checked required=required aria-busy=false>',
    "input({ type: 'checkbox', checked: true, required: 'required', 'aria-busy': false })",
  ],
  ["<pre>\n\n a</pre><var>it's</var>", `concat(pre('\\n a'), var_("it's"))`],
  ['<script>f(`${a}`, /\\d/)</script>', 'script(js`f(\\`\\${a}\\`, /\\d/)`)'],
  ['<style>a{b:"\\201C"}</style>', 'style(css`a{b:"\\201C"}`)'],
  [
    '<a onclick="f()"><svg viewBox="0 0 1 1"> <title>a</title> <use/></svg></a>',
    "a({ onclick: js`f()` }, svg({ viewBox: '0 0 1 1' }, svgTitle('a'), use()))",
  ],
  ['<my-card __proto__=a><!--b--></my-card>', "element('my-card', { ['__proto__']: 'a' }, comment('b'))"],
  ['<!DOCTYPE html><title>a</title>', "concat(doctype(), html(head(title('a')), body()))"],
  ['<input type=CHECKBOX dir=Ltr checked>', "input({ type: 'CHECKBOX', dir: 'Ltr', checked: true })"],
  ['<!--<script></script>-->', "comment('<script></script>')"],
  [
    '<input type=checkBox checked=CHECKED>',
    "input({ type: keyword('checkBox'), checked: keyword('CHECKED') })",
  ],
  ['<!--<noscript></noscript>-->', "comment('<noscript></noscript>')"],
  ['<script>f("</iframe>")</script>', 'script(js`f("</iframe>")`)'],
  ['<script>/\\${/</script>', 'script(js`/\\$`, js`{/`)'],
  ['<iframe>\n</iframe>', 'iframe()'],
  [
    '<iframe srcdoc="<!DOCTYPE html><p hidden>a &amp;amp; b</p>"></iframe>',
    "iframe({ srcdoc: concat(doctype(), p({ hidden: true }, 'a & b')) })",
  ],
  ['<input type=range step=Any>', "input({ type: 'range', step: 'Any' })"],
  [
    '<select><button></button><optgroup><option><b>a</b><optgroup><option>b</select>',
    "select(button(), optgroup(option(b('a'))), optgroup(option('b')))",
  ],
  [
    `<b hx-swap="none swap:1s" hx-boost:inherited=true hx-vals='{"a":1}'></b>`,
    `b({ 'hx-swap': 'none swap:1s', 'hx-boost:inherited': true, 'hx-vals': js\`{"a":1}\` })`,
  ],
  ['<b x-data @keyup.enter="f()"></b>', "b({ 'x-data': true, '@keyup.enter': js`f()` })"],
  ['<noscript><p>a</noscript><p>b', "concat(noscript(p('a')), p('b'))"],
  ['<select><option><div>a</div><option>b<input>', "concat(select(option(div('a')), option('b')), input())"],
  ['<math><mspace> <!--a--></mspace>', "math(mspace(comment('a')))"],
  ['<dl><div><dt>a<dd>b</div></dl>', "dl(div(dt('a'), dd('b')))"],
];

export const INVALID = [
  ['<p>\n <b foo=a>b</b>', "p(element('b', { foo: 'a' }, 'b'))", '2:5: <b> has no attribute "foo"'],
  [
    '<button type=go>',
    "element('button', { type: 'go' })",
    '1:9: "type" on <button> does not take this value',
  ],
  ['<img src=a>', "element('img', { src: 'a' })", '1:1: <img> needs "alt"'],
  ['<ul><div></div></ul>', 'ul(div() as SafeHtml)', '1:5: <ul> does not take <div>'],
  ['<ul>a</ul>', "ul(text('a') as SafeHtml)", '1:5: <ul> does not take text'],
  ['<span><a><div></div></a></span>', 'span(a(div() as SafeHtml))', '1:10: <span> does not take <div>'],
  ['<a><b><button></button></b></a>', 'a(b(button() as SafeHtml))', '1:7: <a> cannot hold this <button>'],
  [
    '<a href="javascript:f()"></a>',
    "a({ href: unsafeUrl('javascript:f()') })",
    '1:4: "href" holds a URL that could run script',
  ],
  ['<script>`\\``</script>', "script(unsafeJs('`\\\\``'))", '1:1: a js template cannot hold this code'],
  ['<iframe srcdoc="<p>a"></iframe>', "iframe({ srcdoc: unsafeHtml('<p>a') })", '1:9: "srcdoc" holds markup'],
  [
    '<noscript><noscript></noscript>',
    "unsafeHtml('<noscript><noscript></noscript>')",
    '1:1: no tag function can write this <noscript>',
  ],
  [
    '\n<noscript><b c></noscript>',
    "concat(' ', noscript(element('b', { c: '' })))",
    '2:14: <b> has no attribute "c"',
  ],
  [
    '<head><noscript><img src=a alt></noscript><title>a</title>',
    "html(head(noscript(img({ src: 'a', alt: '' }) as SafeHtml), title('a')), body())",
    '1:17: <head> does not take <img>',
  ],
  [
    '<pre id="&#13;">\n\na</pre>',
    `unsafeHtml('<pre id="&#13;">\\n\\na</pre>')`,
    '1:1: no tag function can write this <pre>',
  ],
  [
    '<svg><style>&#13;',
    "svg(unsafeHtml('<style>&#13;</style>'))",
    '1:6: no tag function can write this <style>',
  ],
  [
    '<svg><textarea><g>',
    "svg(unsafeHtml('<textarea><g></g></textarea>'))",
    '1:6: no tag function can write this <textarea>',
  ],
  [
    '<svg><desc><template><script>a<b</script>',
    "svg(desc(template(unsafeHtml('<script>a<b</script>'))))",
    '1:22: no tag function can write this <script>',
  ],
  ['<ul><![if !mso]></ul>', "ul(unsafeHtml('<![if !mso]>'))", '1:5: only a browser takes this for a comment'],
  ['<xmp><b></xmp>', "unsafeHtml('<xmp><b></xmp>')", '1:1: no tag function can write this <xmp>'],
];
