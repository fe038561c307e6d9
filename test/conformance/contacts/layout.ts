import {
  a,
  body,
  button,
  type Child,
  createPortal,
  type DivAttributes,
  div,
  ErrorBoundary,
  h2,
  head,
  header,
  htmlDocument,
  type InputAttributes,
  input,
  label,
  link,
  main,
  meta,
  p,
  region,
  type SafeHtml,
  Suspense,
  script,
  section,
  title,
  withAttributes,
  withId,
} from 'tagwright';

/** What a page adds to this lands in `head`. */
const pageHead = createPortal<'title' | 'meta'>();

export const pageTitle = (text: string): SafeHtml => pageHead.add({ key: 'title' }, title(text));

// Version 4 needs neither: it swaps in any answer, and its styles pass the policy.
const HTMX_2 = { responseHandling: [{ code: '...', swap: true }], includeIndicatorStyles: false };

export const layout = (...content: Child[]): SafeHtml =>
  htmlDocument(
    head(
      meta({ charset: 'utf-8' }),
      meta({ name: 'viewport', content: 'width=device-width, initial-scale=1' }),
      meta({ name: 'htmx-config', content: JSON.stringify(HTMX_2) }),
      pageHead.outlet(),
      link({ rel: 'icon', href: 'data:,' }),
      link({ rel: 'stylesheet', href: '/styles.css' }),
      script({ src: '/htmx.js', defer: true }),
    ),
    body(pageTitle('Address book'), header(a({ href: '/' }, 'Address book')), main(content)),
  );

/** A card that neither holds the page up while `load` runs, nor takes it down if that fails. */
export const panel = (
  heading: string,
  name: string,
  load: () => Child,
  attributes: DivAttributes = {},
): SafeHtml =>
  section(
    { class: ['card', name] },
    h2(heading),
    div(
      attributes,
      Suspense(
        { fallback: p({ class: 'waiting' }, 'Loading…') },
        region(
          name,
          ErrorBoundary({ fallback: p({ class: 'unavailable' }, 'Not available right now.') }, load),
        ),
      ),
    ),
  );

export const primaryButton = withAttributes(button, { type: 'submit', class: 'primary' });
export const quietButton = withAttributes(button, { type: 'button', class: 'quiet' });

/** An input with its label, and its problem if it has one. */
export const field = (
  caption: string,
  problem: string | undefined,
  attributes: InputAttributes<'text'>,
): SafeHtml<'div'> =>
  withId((id) =>
    div(
      { class: 'field' },
      label({ for: id }, caption),
      input({
        ...attributes,
        id,
        'aria-invalid': problem ? true : null,
        'aria-describedby': [problem && `${id}-problem`],
      }),
      problem && p({ id: `${id}-problem`, class: 'problem', role: 'alert' }, problem),
    ),
  );
