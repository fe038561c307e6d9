import type { Child, SafeHtml } from 'tagwright';
import {
  a,
  button,
  type ComponentProps,
  classNames,
  concat,
  createContext,
  defineTag,
  defineViews,
  div,
  endTag,
  form,
  group,
  img,
  input,
  js,
  li,
  link,
  mergeAttributes,
  option,
  p,
  preRender,
  render,
  renderAsync,
  renderToStream,
  script,
  select,
  selector,
  span,
  startTag,
  style,
  td,
  title,
  toResponse,
  tr,
  ul,
  withAttributes,
} from 'tagwright';
import { includeFile } from 'tagwright/node';

declare const flag: boolean;
declare const names: string[];
declare const child: Child;
declare const load: () => Promise<string[]>;
declare const thenable: PromiseLike<string>;

async function* rows() {
  for (const name of await load()) yield li(name);
}
const Async = async (): Promise<Child> => child;

// Deferred children.
ul(
  () => li(),
  load().then((all) => all.map((name) => li(name))),
  rows(),
  rows,
  async () => flag && [li()],
  Async(),
  () => child,
);
ul(async function* () {
  yield li();
});
ul({}, async function* () {
  yield li();
});
p(thenable, Promise.resolve(span()), () => 0);
title(async () => 'a');
script(async () => js`f()`, includeFile('a.js', { as: 'js' }));
style(() => includeFile('a.css', { as: 'css' }));
ul(
  includeFile('a.html'),
  preRender(() => li()),
);
export const awaited = async (content: Child) => render(await content);
export const responses = [
  renderAsync(rows, { signal: AbortSignal.abort() }),
  renderToStream(rows()),
  toResponse(child, { status: 404 }),
];

// @ts-expect-error through a function
ul(() => div());
// @ts-expect-error through a promise
ul(li(), load());
// @ts-expect-error through an async iterable
p(rows());
// @ts-expect-error descendants too
a(span(async () => [button()]));
async function* forms() {
  yield form();
}
// @ts-expect-error and through a generator
form(div(forms));
// @ts-expect-error through concat
ul(concat(() => 'a'));
// @ts-expect-error a function child gets no arguments
div((name: string) => name);
// @ts-expect-error a string is no code, deferred or not
script(() => 'f()');
// @ts-expect-error preRender keeps what it holds
ul(preRender(() => div()));
// @ts-expect-error CSS is no markup
div(includeFile('a.css', { as: 'css' }));

// Custom elements.
export const avatar = defineTag<{ user: string; size?: 's' | 'l' }>('user-avatar');
export const icon = defineTag('x-icon', { void: true });
p(avatar({ user: 'a', id: 'b', 'data-c': 1 }, span()), icon(), icon({ class: 'a' }));
// @ts-expect-error user is required
avatar();
// @ts-expect-error not a keyword
avatar({ user: 'a', size: 'm' });
// @ts-expect-error void
icon('a');
// @ts-expect-error not in a list
ul(icon());
// @ts-expect-error it does not hide its descendants
a(avatar({ user: 'a' }, button()));

// Presets.
export const primary = withAttributes(button, { type: 'button', class: 'primary' });
export const decoration = withAttributes(img, { alt: '' });
export const logo = withAttributes(decoration, { src: 'logo.png' });
export const sheet = withAttributes(link, { rel: 'stylesheet' });
export const checkbox = withAttributes(input, { type: 'checkbox' });
export const hidden = withAttributes(input, { type: 'hidden' });
export const home = withAttributes(a, { href: '/' });
export const me = withAttributes(avatar, { user: 'me' });
p(
  primary('a'),
  primary({ disabled: true }),
  decoration({ src: 'a' }),
  logo(),
  sheet({ href: 'a' }),
  checkbox({ checked: true }),
  me('a'),
);
a(hidden());
checkbox({ type: 'text', maxlength: 1 });
// @ts-expect-error a preset is checked
withAttributes(button, { clas: 'a', id: 'b' });
// @ts-expect-error also by the type of input
withAttributes(input, { type: 'text', checked: true });
// @ts-expect-error the rest is still required
decoration({});
// @ts-expect-error what may be undefined satisfies nothing
withAttributes(img, { alt: names[0] as string | undefined })({ src: 'a' });
// @ts-expect-error children are still checked
primary(div());
// @ts-expect-error and so are attributes
checkbox({ maxlength: 1 });
// @ts-expect-error a preset address makes a link interactive
button(home());
// @ts-expect-error not a tag
withAttributes(() => div(), {});

export const merged = mergeAttributes(
  selector('#a.b'),
  { type: 'submit', class: 'c' },
  flag && { type: 'reset' },
);
button(merged, 'a');
img(mergeAttributes({ src: 'a', alt: 'b' }, { class: 'c' }));
div(selector('.a'), 'b');
// @ts-expect-error the later value counts
button(mergeAttributes({ type: 'submit' }, { type: 'text' }));

// Groups.
export const sizes = group(option, { value: names, selected: [true, false], children: names });
select(sizes);
tr(group(td, { class: 'a', children: [p(), ['a', 1]] }));
p(
  group(input, { type: 'radio', name: 'a', value: names, checked: [true] }),
  group(checkbox, { checked: [true] }),
);
// @ts-expect-error options go in a select
ul(sizes);
// @ts-expect-error no such attribute
group(option, { value: names, href: names });
// @ts-expect-error children are checked
group(ul, { children: names });
// @ts-expect-error alt is required
group(img, { src: names });
// @ts-expect-error and so is src
group(img, { alt: names });
// @ts-expect-error descendants are kept
a(group(span, { children: [button()] }));

concat(startTag(ul, { class: 'a' }), li(), endTag(ul));
// @ts-expect-error no such attribute
startTag(ul, { href: '' });

// Views.
export const views = defineViews({
  row: (props: { name: string }) => li(props.name),
  empty: () => p(),
  later: async () => li(),
});
ul(views.render('row', { name: 'a' }), views.render('later'));
export const any: SafeHtml = views.render('empty');
// @ts-expect-error no such view
views.render('constructor');
// @ts-expect-error its props are checked
views.render('row', { title: 'a' });
// @ts-expect-error and required
views.render('row');
// @ts-expect-error its result is checked
ul(views.render('empty'));

// Context.
export const theme = createContext<'light' | 'dark'>('light');
ul(
  theme.provide(
    'dark',
    li(),
    theme.use((name) => li(name)),
    theme.use(async (name) => li(name)),
  ),
);
// @ts-expect-error not a theme
theme.provide('blue');
// @ts-expect-error nesting is checked through provide
ul(theme.provide('dark', div()));
// @ts-expect-error and through use
ul(theme.use((name) => name));

// Class names as a string.
export const classesOf = (props: ComponentProps<'button'>, count: number): string =>
  classNames('a', count && 'b', [{ c: count }], props.class);
export const classesOfAny = <Props extends ComponentProps<'input'>>(props: Props): string =>
  classNames(props.class);
// @ts-expect-error an element is no class
classNames(div());
// @ts-expect-error map would pass the index as a class
['a'].map(classNames);
