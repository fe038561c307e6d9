// The placeholders of templates in `.html` files.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { check } from '../../../src/tools/check/check.js';
import { checkMarkup } from '../../../src/tools/check/markup/check-markup.js';
import { ruleOptionsOf } from '../../../src/tools/check/options.js';
import { commandIn } from '../../support/command.js';
import { useScratchFile } from '../../support/files.js';
import { projectIn } from '../../support/marks.js';

const options = ruleOptionsOf('test', { accessibility: true });
const problemsIn = (markup, mayBeTemplate = true) =>
  checkMarkup(markup, options, false, 'page', undefined, mayBeTemplate);
const placesIn = (markup) => problemsIn(markup).map(({ line, column }) => `${line}:${column}`);
const page = (head, body = '') =>
  `<!doctype html><html lang="en"><head>${head}</head><body>${body}</body></html>`;

/** Each `§` marks the place of a problem. Without one, there must be none. */
function expectMarked(marked) {
  const pieces = marked.split('§');
  const places = pieces.slice(1).map((_, index) => {
    const lines = pieces
      .slice(0, index + 1)
      .join('')
      .split(/\r?\n/);
    return `${lines.length}:${lines.at(-1).length + 1}`;
  });
  expect(placesIn(pieces.join('')), JSON.stringify(problemsIn(pieces.join('')))).toEqual(places);
}

const CASES = {
  'in content': [
    '<ul>{{ items }}<%- rest -%>{{{ more }}}{% include "a.html" %}§<div></div></ul>',
    '<ul>\n{% for a in b %}\n<li>{{ a }}</li>\n{% empty %}\n§<p>None</p>\n{% endfor %}</ul>',
    '<ul>{{ a }} §words {{ b }}</ul>',
    '<table><% rows.forEach((row) => { %><tr>{{#each row}}<td>{{.}}</td>{{/each}}</tr><% }) %>{{ rest }}</table>',
    '<select aria-label="a">{{range .}}<option>{{.}}</option>{{end}}</select>',
    '<button>{{ label }}</button>§<button>{# none #}</button>',
    '<button aria-label="Open">{% if a %}Open{% else %}Close{% endif %}</button>',
    '<p>{{ a < b ? "<div>" : \'</p>\' }} {{ a<b }} {{ { a: { b: 1 }} | json }} <% if (a<b) { %>c<% } %></p>',
    '<ul>{# <p> #}{{! <p> }}{{!-- {{a}} <p> --}}{{- /* <p> */ -}}<%# <p> %>{% comment %}<p>{% endcomment %}</ul>',
    '{% highlight html %}<foo>{% endhighlight %}§<foo></foo>',
    '<p>{{\r\n a\r\n}}😀§<foo></foo></p>',
  ],
  'in a document': [
    `---\rtitle: A\r---\r${page('<title>A</title>')}`,
    `---\r\n---\r\n${page('<title>A</title>')}`,
    page('<title><%= title %></title><%= tags %><link rel="icon" href="<%= BASE %>a.ico">'),
    page('{% block head %}{% endblock %}'),
    page('{% if a %}<title>A</title>{% else %}<title>B</title>{% endif %}'),
    page('<title>{{ a }}</title>', '<label §for="none">A</label>'),
    page('<title>A</title>', '<label for="field">A</label>{{ field }}'),
    page('<title>A</title>{% macro a() %}<div §foo></div>{% endmacro %}<meta charset="utf-8">'),
    page('<title>A</title><script type="importmap">{{ map }}</script><style>{{ css }}</style>'),
    page(`{# ${'long '.repeat(300)} #}<meta charset="utf-8"><title>A</title>`),
    `{% load static %}<% const a = 1 %>\n${page('<title>A</title>')}{# end #}`,
    `---\ntitle: <b>\n---\n${page('<title>A</title>', '§<foo></foo>')}`,
    `{{define "base"}}${page('<title>A</title>')}{{end}}{{define "row"}}<tr><td §foo></td></tr>{{end}}`,
    '{{ doctype }}<html lang="{{ a }}">{{> head}}<body></body></html>',
    '§{% load static %}<html lang="en"><title>A</title></html>',
    '<!doctype html><html lang="en"><title>A</title>{% if a %}<body class="a">{% else %}<body>{% endif %}</body></html>',
  ],
  'in attributes': [
    '<a href="{% url "a" b %}" title="{{ a > b }}" §foo="{{ c }}">A</a>',
    "<a href='<%= a ? 'b c' : '>' %>' tabindex={{ n }} §dir=up>A</a>",
    '<img {{ attributes }}><img alt="a"{{ rest }}><div{{ a }}></div><i data-{{ a }}="1" {{ b }} {{ c }}></i>',
    '<input aria-label="a"{% if a %} checked type="radio"{% endif %} <%= b ? "disabled" : "" %>>',
    '<p {% if a %}class="a"{% else %}class="b" §foo{% endif %}></p>',
    '<p {% if a %}class="a"{% endif %} {% if b %}class="b"{% endif %}></p>',
    '<p class="a" {% if b %}class§="b"{% endif %}></p>',
    '<p class={% if a %}"a"{% else %}"b"{% endif %} dir={% if a %}ltr{% else %}rtl{% endif %} §foo></p>',
    '<p {% if a %}data-{% endif %}foo="a"></p>',
    '<p {{#if a}}dir=ltr{{/if}} {{#if b}}§dir2="up"{{/if}}></p>',
    '§<img alt="a" {% if a %}class="b"{% endif %}>',
    '<p id="a{{ n }}"></p><p id="a{{ n }}"></p><p id="b"></p><p §id="b"></p>',
  ],
  'in the name of a tag': [
    '<my-card{{ a }}></my-card><svg{{ b }}><path{{ c }}/></svg>',
    '<h{{ level }} class="a"><b §foo>A</b></h{{ level }}>',
    '<ul><{{ tag }}><p>A</p></{{ tag }}></ul><<%= a %>></<%= a %>>',
    '<{% if a %}a href="/"{% else %}span{% endif %}>A</{% if a %}a{% else %}span{% endif %}>§<foo></foo>',
  ],
  'in branches': [
    '{% if a %}<p id="a"></p><div><p §id="a"></p></div>{% else %}<p id="a"></p>{% endif %}',
    '{% if a %}<main id="a"></main>{% elif b %}<main id="a"></main>{% else %}<main id="a"></main>{% endif %}',
    '<% if (a) { %><main></main><% } else { %><main></main><% } %><% if a %><main></main><% end %>',
    '{{#a}}<main></main>{{/a}}{{^a}}<main></main>{{/a}}',
    '<% a.forEach((b) => { if (b) { %><main></main><% } }) %><main></main>§<main></main>',
    '{% if a %}<div class="a">{% else %}<div §foo>{% endif %}§<bar></bar></div>',
    '{{if .A}}<a href="/">{{else}}<span>{{end}}A{{if .A}}</a>{{else}}</span>{{end}}',
    '{% if a %}<a href="/">{% endif %}A{% if a %}</a>{% endif %}<p>§<b></p>',
    '{% if a %}<a href="/a">{% endif %}{% if not a %}<a href="/b">{% endif %}A</a>',
    '{% case a %}{% when 1 %}<div>{% when 2 %}<div>{% endcase %}</div>',
    '<div>{% for a in b %}{% if c %}</div><div>{% endif %}{% endfor %}</div>',
    '{% if a %}<p class="a">{% else %}<p class="b">{% endif %}§<foo></foo></p>',
    '<section>{% if a %}§<div>{% endif %}</section><section>{% if b %}§<div>{% endif %}</section>',
    '<ul>{% for a in b %}<li>§<span></li>{% endfor %}</ul>',
  ],
  'in partials': [
    '{% extends "a" %}{% block a %}<tr><td></td></tr>{% endblock %}{% block b %}§<div>{% endblock b %}',
    '{% extends "a" %}{% block a %}<div>{% endblock %}{% block b %}</div>{% endblock %}{% block c %}a<b{% endblock %}',
    '<!doctype html><html lang="en"><head><title>{{ a }}</title></head><body><main>',
    '{{ year }}</main></body></html>',
    '<%- include("header") %></div><div><%- include("footer") %>',
    '§<div>{{ a }}',
    '<div>{% include "a" %}</div>§</div>',
    '{# tagwright-ignore unknown-element #}\n<foo></foo>\n§<foo></foo>',
  ],
};

for (const [where, cases] of Object.entries(CASES))
  describe(`placeholders ${where}`, () => it.each(cases)('%s', expectMarked));

it.each([
  '<p>Open with {{ and</p><foo></foo><p>close with }}.</p>',
  '<p>{% and <% and {#</p><foo></foo>',
  '<p title="{{ a"><foo></foo></p><p title="b }}"></p>',
  '<script>a = "{{"; b = "<%"</script><foo></foo><script>a = "}}"; b = "%>"</script>',
  '<style>@media print{#a{color:red}}</style><foo></foo><style>@media print{#b{color:red}}</style>',
])('takes nothing for a placeholder in %s', (markup) => {
  expect(problemsIn(markup)).toEqual(problemsIn(markup, false));
  expect(problemsIn(markup).map(({ rule }) => rule)).toContain('unknown-element');
});

it('reads on after a placeholder that is not closed', () =>
  expectMarked('<p>{{ a </p>§<foo></foo><ul>{{ b }}</ul>'));

describe('the command', () => {
  const { folder } = useScratchFile();
  const LIST = '<ul>{{ items }}</ul>';

  it('reads only files as templates', () => {
    const run = commandIn(projectIn(folder, { 'a.html': LIST }));
    expect(run('check a.html').status).toBe(0);
    expect(run('check -', LIST).stdout).toContain('(nesting)');
    expect(check(LIST).map(({ rule }) => rule)).toEqual(['nesting']);
  });

  it('fixes names beside placeholders, and none inside one', () => {
    const root = projectIn(folder, {});
    const kept = `{{ '<p className="a">' }}<p className="a" {{ rest }}></p><p className="a" {% if a %}hidden{% else %}class="b"{% endif %}></p>`;
    writeFileSync(join(root, 'b.html'), `${kept}<p className="{{ className }}"></p>`);
    commandIn(root)('check --fix b.html');
    expect(readFileSync(join(root, 'b.html'), 'utf8')).toBe(`${kept}<p class="{{ className }}"></p>`);
  });
});
