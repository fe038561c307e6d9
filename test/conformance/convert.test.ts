import fc from 'fast-check';
import { expect, it } from 'vitest';
import { prove } from '../../scripts/prove-convert.js';
import { hostileText } from '../support/dom.js';
import { isJudgeable } from '../support/judgeable.js';
import { markupSoup } from '../support/soup.js';
import { INVALID, VALID } from '../tools/convert/pages.js';

it('any page compiles, and renders the DOM that it had', async () => {
  const quoted = hostileText.map((text) =>
    text.replace(/["&]/g, (character) => `&#${character.charCodeAt(0)};`).replaceAll('\r', ''),
  );
  const names = fc.constantFrom(
    ...'id class href type value tabindex hidden onclick style srcdoc role data-a @b hx-vals hx-swap hx-get:append hx-confirm:append x-cloak colspan x" constructor'.split(
      ' ',
    ),
  );
  const tags = fc.constantFrom(
    ...'a b div input td svg circle math mi my-a iframe script style title textarea select template noscript meta'.split(
      ' ',
    ),
  );
  const element = fc
    .tuple(
      tags,
      names,
      fc.oneof(quoted, fc.constantFrom('', '1', 'true', 'hidden', 'javascript:a', 'js:a')),
      hostileText,
    )
    .map(([tag, name, value, text]) => `<${tag} ${name}="${value}">${text.replaceAll('\0', '')}</${tag}>`);
  const opening = fc.constantFrom(
    '<svg>',
    '<svg><desc>',
    '<svg><foreignObject>',
    '<math>',
    '<math><mi>',
    '<noscript>',
  );
  const generated = fc
    .sample(fc.array(fc.oneof(markupSoup, element, opening), { maxLength: 3 }), {
      seed: 20261221,
      numRuns: 400,
    })
    .map((pieces) => `<!DOCTYPE html>${pieces.join('')}`)
    .filter(isJudgeable);
  const large = [`<ul>${'<li>a</li>\n'.repeat(5000)}</ul>`, `${'<div><b>a</b>'.repeat(900)}`];
  const pages = [...[...VALID, ...INVALID].map(([markup]) => markup), ...generated, ...large];
  expect(generated.length).toBeGreaterThan(300);
  const { failures } = await prove(new Map(pages.map((markup, index) => [String(index), markup])));
  expect(failures.map((failure) => `${failure} ${pages[/\d+/.exec(failure)?.[0]]?.slice(0, 200)}`)).toEqual(
    [],
  );
});
