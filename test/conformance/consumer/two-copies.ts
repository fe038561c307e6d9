// Compiled beside two installed copies of the package.

import * as two from 'second-copy';
import * as one from 'tagwright';

export const plain: one.SafeHtml = two.div(one.span());
export const item: one.SafeHtml<'li'> = two.li(two.a({ href: '' }));
export const phrasing: one.Child<one.Phrasing> = [two.b(), two.text('a')];
export const child = (value: two.Child): one.Child => value;
export const code: one.SafeJs = two.js`f()`;
export const list = one.ul(two.li(), two.unsafeHtml(''), child(two.li()));

// @ts-expect-error nesting is checked across copies
one.ul(two.div());
// @ts-expect-error and so are descendants
one.a(two.span(two.button()));
