// Markup for `body`, or after `head:` for `head`. `conformance/checker.test.ts` has the Nu checker judge the same cases.

export const documentOf = (markup) =>
  /^(<!doctype|<html)/i.test(markup)
    ? markup
    : markup.startsWith('head:')
      ? `<!DOCTYPE html><html lang="en"><head><title>a</title>${markup.slice(5)}</head><body></body></html>`
      : `<!DOCTYPE html><html lang="en"><head><title>a</title></head><body>${markup}</body></html>`;

const rules = (json) => `head:<script type="speculationrules">${json}</script>`;

/** By rule: markup that breaks just that one, and a part of the message. */
export const INVALID = {
  syntax: [
    ['<b>a', '<b> is not closed'],
    ['<b><i>a</b>', '<i> is not closed: write </i> before </b>'],
    ['a</span>', 'no <span> is open'],
    ['<br></br>', '<br> has no end tag'],
    ['<p id="a" id="b">', 'given twice'],
    ['<?php a ?>', 'processing instruction'],
  ],
  doctype: [['<html lang="en"><title>a</title>', 'starts with <!DOCTYPE html>']],
  'unknown-element': [
    ['<widget></widget>', 'has a hyphen'],
    ['<font-face></font-face>', 'reserved'],
    ['<svg><star /></svg>', 'no element of SVG'],
  ],
  obsolete: [
    ['<center>a</center>', '<center> is obsolete'],
    ['<img src="a" alt="" width="100%">', 'width="100%" on <img> is not HTML'],
    ['<img src="a" alt="" height="auto">', 'outside email, use CSS'],
    ['<p xmlns:v="urn:schemas-microsoft-com:vml">a</p>', 'xmlns:v="urn:'],
    ['<p>a<o:p></o:p></p>', "<o:p> is Office's markup"],
    ['<xml></xml>', "<xml> is Office's markup"],
    [
      '<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01//EN"><html lang="en"><title>a</title>',
      'doctype is obsolete',
    ],
  ],
  nesting: [
    ['<ul><div></div></ul>', '<ul> does not take <div>: it takes <li>'],
    ['<ul>a</ul>', 'does not take the text "a"'],
    ['<p><div></div></p>', '<p> cannot hold <div>'],
    ['<span><x-a><div></div></x-a></span>', '<span> does not take <div>'],
    ['<a href="/"><b><button></button></b></a>', '<a> cannot hold <button> at any depth'],
    ['<a href="/"><a href="/">a</a></a>', '<a> cannot hold <a>'],
    ['<form><form></form></form>', '<form> cannot stand in <form>'],
    ['<div><td></td></div>', '<td> cannot stand in <div>'],
    ['<table><div></div></table>', '<table> cannot hold <div>'],
    ['<table>a</table>', 'text only in its cells'],
    ['<div>a<style></style></div>', 'first in its parent'],
    ['<link rel="icon" href="a">', 'goes in <head>'],
    ['<link rel="me" href="a">', 'goes in <head>'],
    ['<area>', 'inside <map>'],
  ],
  'child-order': [
    [
      '<table><tbody></tbody><thead></thead></table>',
      '<thead> cannot stand at this point in <table>: here it takes <tbody> or <tfoot>',
    ],
    ['<fieldset>a<legend></legend></fieldset>', '<legend> cannot stand at this point'],
    ['<dl><div><dt></dt><dd></dd><p></p></div></dl>', '<p> cannot stand at this point in <div>'],
    ['<video src="a"><source src="b"></video>', '<source> cannot stand'],
  ],
  'required-child': [
    ['<dl><dt></dt></dl>', '<dl> needs <dd>'],
    ['<details></details>', 'needs <summary>'],
    ['<picture></picture>', 'needs <img>'],
    ['<ruby>a</ruby>', 'needs <rt>'],
    ['<!DOCTYPE html><html lang="en"><p>', '<head> needs <title>'],
    ['<select><option></option></select>', 'needs text'],
  ],
  'heading-level': [
    ['<h1>a</h1><section><h3>b</h3></section>', 'the next level is 2'],
    ['<h1>a</h1><div headingoffset="1"><h2>b</h2></div>', 'at level 3'],
  ],
  'unknown-attribute': [
    ['<div aria-lable="a"></div>', 'no attribute "aria-lable"'],
    ['<input type="checkbox" maxlength="1">', 'it needs the type'],
    ['<p data-="a">', 'no attribute "data-"'],
  ],
  'required-attribute': [
    ['<img src="a">', 'needs "alt"'],
    ['head:<meta name="description">', 'needs "content"'],
    ['head:<link rel="preload" href="a">', 'with rel="preload" needs "as"'],
    ['<picture><source><img src="a" alt=""></picture>', 'srcset'],
  ],
  'attribute-dependency': [
    ['<a target="_blank">a</a>', 'takes "target" only with "href"'],
    ['<ul><li value="1"></li></ul>', 'only if it is not in <ul>'],
    ['<button type="button" formmethod="get"></button>', '"formmethod" only if'],
    ['<img src="a" alt="" ismap>', 'only in <a> with "href"'],
  ],
  'attribute-value': [
    ['<button type="sumbit"></button>', 'it takes "submit"'],
    ['<input disabled="false">', 'on whatever its value'],
    ['<a href="/" target="_new">a</a>', '_blank'],
    ['<iframe sandbox="allow-forms allow-forms"></iframe>', 'twice'],
    ['head:<meta http-equiv="refresh" content="1;url=a">', '5; url=/next'],
    ['<input type="color" value="#fff">', '#ff8800'],
  ],
  url: [
    ['<a href="a b">a</a>', 'write a space as %20'],
    ['<a href="?a[]=1">a</a>', 'write "[" as %5B'],
    ['<a href="100%">a</a>', '%25'],
    ['<a href="https:example.com">a</a>', '// has to follow'],
    ['<a href="https://a:b@example.com/">a</a>', 'password'],
    ['<a href="https://example.com:99999/">a</a>', 'port'],
    ['<img src="" alt="">', 'may not be empty'],
  ],
  date: [
    ['<time datetime="2023-02-29"></time>', '2024-12-31'],
    ['<time>today</time>', 'give it "datetime"'],
    ['<ins datetime="2024-01-01T10:00"></ins>', 'its zone'],
    ['<input type="week" value="2021-W53">', 'a week'],
  ],
  language: [
    ['<p lang="en_US">', 'language tag'],
    ['<p lang="jp">', '"jp" is no language'],
    ['<p lang="en" xml:lang="de">', 'the same value'],
  ],
  'number-range': [
    ['<img src="a" alt="" width="50px">', 'a whole number from 0'],
    ['<meter value="2"></meter>', 'more than "max", which is 1'],
    ['<textarea rows="0"></textarea>', 'above 0'],
  ],
  srcset: [
    ['<img srcset="a 1x, b" alt="">', 'two images for 1x'],
    ['<img srcset="a 100w" alt="">', 'needs "sizes"'],
    ['<img srcset="a 100w" sizes="50%" alt="">', 'a length'],
    ['<picture><source srcset="a"><img srcset="b" alt=""></picture>', 'always matches'],
  ],
  'media-query': [
    ['head:<style media="screen and (min-width: 400)"></style>', 'a length'],
    ['head:<style media="screen,"></style>', 'comma'],
    ['head:<style media="tv"></style>', 'no current media type'],
  ],
  autocomplete: [
    ['<input autocomplete="nope">', '"nope" is no field'],
    ['<input type="hidden" autocomplete="off">', 'not on or off'],
  ],
  id: [['<p id="a b">', 'without white space']],
  'duplicate-id': [['<p id="a"></p><svg id="a"></svg>', 'taken already, by <p>']],
  'id-reference': [
    ['<label for="a">a</label>', 'which no element has'],
    ['<input list="a"><p id="a">', 'a <datalist>'],
    ['<img src="a" alt="a" usemap="#a">', 'no <map>'],
  ],
  'only-one': [
    ['<main></main><main></main>', 'visible <main>'],
    ['<input autofocus><input autofocus>', 'autofocus'],
    ['head:<meta charset="utf-8"><meta charset="utf-8">', 'encoding'],
  ],
  metadata: [
    ['head:<link rel="icon" href="a"><base href="/">', 'before <link>'],
    ['head:<meta name="a" charset="utf-8" content="a">', '<meta>'],
  ],
  script: [
    ['<script defer></script>', 'An inline classic script takes no "defer"'],
    ['<script type="module" src="a" nomodule></script>', 'no "nomodule"'],
    ['<script src="a">f()</script>', 'would never run'],
  ],
  'script-json': [
    ['head:<script type="importmap">{"imports":{"a/":"/b"}}</script>', 'ends with a slash'],
    [rules('{'), 'has to be JSON'],
    [rules('{"prefetch":[{"where":{"and":[]}}]}'), '"and" may not be empty'],
  ],
  role: [
    ['<div role="botton"></div>', 'no role of'],
    ['<h1 role="button">a</h1>', 'cannot have role="button"'],
    ['<div role="option"></div>', 'inside the role listbox'],
    ['<button><span role="textbox"></span></button>', 'nothing interactive'],
    ['<div role="tablist"><div role="tab" aria-selected="true"></div></div>', 'tabpanel'],
  ],
  aria: [
    ['<span aria-label="a"></span>', 'cannot be named'],
    ['<div role="checkbox"></div>', 'needs "aria-checked"'],
    ['<div aria-selected="true"></div>', 'it needs a role'],
    ['<input required aria-required="false">', 'contradicts'],
  ],
  'form-control': [
    ['<label><input><input></label>', 'only one form control'],
    ['<select required><option>a</option></select>', 'placeholder'],
    ['<select><option selected>a</option><option selected>b</option></select>', 'only one'],
  ],
  table: [
    ['<table><tr><td colspan="2"></td></tr></table>', 'No cell begins in column 2'],
    ['<table><tr><td rowspan="2"></td></tr></table>', 'at most 1'],
    ['<table><tr><td></td><td rowspan="2"></td></tr><tr><td colspan="2"></td></tr></table>', 'overlaps'],
    ['<table><tr><td headers="a"></td></tr></table>', 'no <th>'],
  ],
  microdata: [
    ['<p itemprop="a">', 'belongs to no item'],
    ['<p itemtype="https://schema.org/Thing">', 'only with "itemscope"'],
  ],
};

/** Close to something in `INVALID`, but valid. */
export const VALID = [
  '<p>a<div></div>',
  '<ul><li>a<li>b<ul><li>c</ul></ul>',
  '<table><col><tr><td>a<tr><td>b</table>',
  '<table><tr><th id="a"><td rowspan="2" headers="a"><tr><td></table>',
  '<dl><div><dt><script></script><dt><dd></div></dl>',
  '<div><style></style></div><link rel="stylesheet" href="a">',
  '<h3>a</h3><h1>b</h1><h2>c</h2>',
  '<template><td id="a"></td></template><p id="a">',
  '<figure><img src="a"><figcaption>a</figcaption></figure>',
  '<select><button><selectedcontent></selectedcontent></button><option><b>a</b></option></select>',
  '<ruby>a<rp>(</rp><rt>b</rt><rp>)</rp></ruby>',
  '<a href=" https://例え.jp/é?a=b&amp;c#d " rel="me noopener">a</a><a href="mailto:a@example.com">a</a>',
  '<time datetime="2024-02-29 10:00Z"></time><time>PT1H</time><input type="week" value="2020-W53"><input type="date" value="">',
  '<p lang="zh-Hant-TW"></p><p lang="">',
  '<img src="a" alt="" srcset="a,b 100w,c 200w" sizes="(width > 40em) calc(50vw - 1em), 100vw">',
  'head:<style media="only screen and (-webkit-min-device-pixel-ratio: 2), print"></style>',
  '<input autocomplete="section-a shipping work email webauthn">',
  '<dialog><input autofocus></dialog><input autofocus><main></main><main hidden></main>',
  '<div role="listbox" aria-label="a" aria-owns="a"></div><div role="option" id="a"></div><input type="checkbox" role="switch">',
  '<div itemscope itemref="a"></div><p id="a" itemprop="b">',
  '<x-a anything="a"><div></div></x-a>',
  '<svg viewBox="0 0 1 1"><title>a</title><use xlink:href="#a" /><foreignObject><p>a</p></foreignObject></svg>',
  rules('{"prerender":[{"where":{"not":{"selector_matches":".a"}},"eagerness":"moderate"}]}'),
];

/** What a standard forbids, but the Nu checker lets pass. */
export const WARNED = [
  '<p align="left">',
  '<p aria-describedby="a">',
  '<nav aria-expanded="true"></nav>',
  '<input pattern="(">',
];
