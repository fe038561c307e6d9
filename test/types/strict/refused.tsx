// A program of its own, since the import reaches every file in one. Each of these compiles without it, and the comment
// before it is a part of its error: `strict.test.ts` checks both.

import {
  a,
  defineTag,
  div,
  group,
  type ImgAttributes,
  img,
  input,
  link,
  mergeAttributes,
  meta,
  p,
  skeleton,
  td,
  tr,
  withAttributes,
} from 'tagwright';
import 'tagwright/strict';
import { circle } from 'tagwright/svg';

declare const flag: boolean;
declare const maybe: string | undefined;
interface Author {
  id: string;
  email: string;
}
declare const author: Author;
const record = { id: 'a', email: 'b' };
const file = { type: 'file', value: 'a' } as const;

// @ts-expect-error <td> has no attribute email
td(author);
// @ts-expect-error <td> has no attribute email
td(record, 'a');
// @ts-expect-error <td> has no attribute email
td({ ...author, class: 'a' });
// @ts-expect-error <td> has no attribute email
td(flag && author);
// @ts-expect-error <td> has no attribute email
td({ ...author, children: 'a' });
// @ts-expect-error <td> has no attribute email
td(mergeAttributes({ class: 'a' }, author));
// @ts-expect-error <td> has no attribute email
withAttributes(td, author);
// @ts-expect-error <td> has no attribute email
withAttributes(td, { class: 'a' })(author);
// @ts-expect-error <td> has no attribute email
tr(group(td, { ...author, children: ['a'] }));
// @ts-expect-error <svg:circle> has no attribute email
circle(author);
// @ts-expect-error this element has no attribute email
defineTag('x-card')(author);
// @ts-expect-error <input> of this type has no attribute maxlength
input({ type: 'checkbox', ...{ maxlength: 3 } });
// @ts-expect-error <a> has no attribute aria-lable
a({ href: '/', ...{ 'aria-lable': 'a' } });
// @ts-expect-error <img> has no attribute round
export const Avatar = (props: ImgAttributes & { round?: boolean }) => img(props);

// @ts-expect-error <img> needs src, which may be undefined or null here
img({ src: maybe, alt: '' });
// @ts-expect-error <img> needs src, which may be undefined or null here
img({ src: flag ? 'a' : null, alt: '' });
// @ts-expect-error <img> needs src, which may be undefined or null here
export const Photo = (props: { src?: string; alt: string }) => img(props);
// @ts-expect-error <img> needs srcset, which may be undefined or null here
withAttributes(img, { alt: '' })({ srcset: maybe });
// @ts-expect-error <link> needs rel, which may be undefined or null here
link({ rel: maybe, href: 'a' });
// @ts-expect-error <meta> needs name, which may be undefined or null here
meta({ name: maybe, content: 'a' });

// @ts-expect-error write popover: true or a keyword, not its own name
div({ popover: 'popover' });
// @ts-expect-error write crossorigin: true or a keyword, not its own name
img({ src: 'a', alt: '', crossorigin: 'crossorigin' });
// @ts-expect-error write capture: true or a keyword, not its own name
input({ type: 'file', capture: 'capture' });

// @ts-expect-error <input> of this type has no attribute value
input({ type: 'file', value: 'a' });
// @ts-expect-error <input> of this type has no attribute value
input({ type: 'image', src: 'a', alt: 'a', value: 'a' });
// @ts-expect-error <input> of this type has no attribute value
input(file);

// @ts-expect-error <div> cannot hold a <link> for <head>
div(link({ rel: 'apple-touch-icon', href: 'a' }));
// @ts-expect-error <p> cannot hold a <link> for <head>
p(link({ rel: 'alternate stylesheet', href: 'a' }));
// @ts-expect-error <div> cannot hold a <link> for <head>
div(link({ rel: ['preload', 'icon'], href: 'a' }));
// @ts-expect-error <div> cannot hold a <link> for <head>
div(withAttributes(link, { rel: 'me' })({ href: 'a' }));
// @ts-expect-error <body> cannot hold a <link> for <head>
skeleton({ title: 'a' }, link({ rel: 'shortcut icon', href: 'a' }));

export const inJsx = [
  // @ts-expect-error 'undefined' is not assignable
  <img src={maybe} alt="" />,
  // @ts-expect-error 'src' is missing
  <source srcset={maybe} />,
  // @ts-expect-error 'undefined' is not assignable
  <link rel="icon" href={maybe} />,
  // @ts-expect-error 'name' is missing
  <meta property={maybe} content="a" />,
  // @ts-expect-error write popover: true or a keyword, not its own name
  <div popover="popover" />,
  // @ts-expect-error 'value' does not exist
  <input type="file" value="a" />,
  // @ts-expect-error 'fill' does not exist
  <a href="/" fill="red" />,
  // @ts-expect-error stroke-width
  <a href="/" stroke-width={2} />,
  // @ts-expect-error 'href' does not exist
  <script href="a.js" />,
];
