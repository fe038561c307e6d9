// Tags from `tagwright generate`. `test/tools/generate/types.test.tsx` keeps `library.ts` current.

import { createContext, div, group, js, json, p, ul, unsafeUrl, withAttributes } from 'tagwright';
import { type UiButtonAttributes, uiButton, uiOdd, uiOld, uiStack } from './library.js';

const message = createContext('Save').use((text) => text);

p(uiButton(), uiButton('a'), uiOld({ id: 'a' }, 'b'));
uiButton({ variant: 'danger', pill: false, label: message, count: '3', level: 2, target: 'frame' }, div());
uiButton({ variant: undefined, label: null, date: '2026-01-01', href: unsafeUrl('data:,'), 'data-a': 1 });
uiButton({
  dir: 'rtl',
  style: { top: 0 },
  class: ['a'],
  spellcheck: false,
  autocorrect: 'off',
  onclick: js`f()`,
});
uiButton({ date: json([1]), inputmode: 'numeric' });
// @ts-expect-error: not one of its keywords
uiButton({ variant: 'primary' });
// @ts-expect-error: no such attribute
uiButton({ varient: 'plain' });
// @ts-expect-error: any string would switch it on
uiButton({ pill: 'false' });
// @ts-expect-error: not a number
uiButton({ count: 'many' });
// @ts-expect-error: not one of its numbers
uiButton({ level: 3 });
// @ts-expect-error: the core cannot write a Date
uiButton({ date: new Date() });
// @ts-expect-error: the browser reads `dir` too
uiButton({ dir: 'up' });
// @ts-expect-error: the library takes fewer keywords than HTML
uiButton({ inputmode: 'tel' });
// @ts-expect-error: `false` would write nothing, and so leave it on
uiButton({ autocorrect: false });
// @ts-expect-error: nesting is checked as for any custom element
ul(uiButton());

uiOdd({
  animated: 'false',
  accent: true,
  'data-open': true,
  onboarding: js`a`,
  'x-data': js`{}`,
  srcdoc: p(),
});
uiOdd({ Key: 'a', Children: 'b', Constructor: 'c', __Proto__: 'd', Then: 'e', length: 1 }, 'f');
// @ts-expect-error: it would stay on
uiOdd({ animated: false });
// @ts-expect-error: it would write accent="false"
uiOdd({ accent: false });
// @ts-expect-error: it would write data-open="false"
uiOdd({ 'data-open': false });
// @ts-expect-error: it would throw
uiOdd({ onboarding: 'a' });
// @ts-expect-error: it would throw
uiOdd({ 'x-data': 'a' });
// @ts-expect-error: it would set the prototype
uiOdd({ __proto__: 'a' });

uiStack({ dir: 'row', content: true, 'hx-swap': 1 });
// @ts-expect-error: its own values replace HTML's
uiStack({ dir: 'rtl' });

export const danger = withAttributes(uiButton, { variant: 'danger' });
export const buttons = group(uiButton, { variant: ['plain', 'danger'] });

interface SaveProps extends UiButtonAttributes {
  busy: boolean;
}
export const Save = ({ busy, ...rest }: SaveProps) => (
  <ui-button {...rest}>{busy || uiButton(rest)}</ui-button>
);

export const accepted = [
  <ui-button variant="danger" pill count="3" level="1" class={{ a: true }} key="a" />,
  <ui-odd Key="a" Children="b" onboarding={js`a`}>
    <b>c</b>
  </ui-odd>,
  <ui-stack dir="row" content />,
  <ui-undeclared any="thing" />,
];

export const refused = [
  // @ts-expect-error: not one of its keywords
  <ui-button variant="primary" />,
  // @ts-expect-error: no such attribute
  <ui-button varient="plain" />,
  // @ts-expect-error: it would throw
  <ui-button onclick="f()" />,
  // @ts-expect-error: it would throw
  <ui-odd onboarding="a" />,
  // @ts-expect-error: it would throw
  <ui-odd x-data="a" />,
  // @ts-expect-error: JSX would not write it
  <ui-odd key="a" />,
  // @ts-expect-error: its own values replace HTML's
  <ui-stack dir="rtl" />,
];
