import {
  a,
  button,
  type Child,
  div,
  header,
  type InputAttributes,
  input,
  label,
  link,
  main,
  p,
  type SafeHtml,
  script,
  skeleton,
  withAttributes,
} from 'tagwright';

export function layout(title: string, ...content: Child[]): SafeHtml {
  const head = [
    link({ rel: 'icon', href: 'data:,' }),
    link({ rel: 'stylesheet', href: '/styles.css' }),
    script({ src: '/htmx.js', defer: true }),
  ];
  return skeleton({ title, head }, header(a({ href: '/' }, 'Address book')), main(content));
}

export const primaryButton = withAttributes(button, { type: 'submit', class: 'primary' });
export const quietButton = withAttributes(button, { type: 'button', class: 'quiet' });

/** An input with its label, and its problem if it has one. */
export function field(
  caption: string,
  problem: string | undefined,
  attributes: InputAttributes<'text'> & { id: string },
): SafeHtml<'div'> {
  const problemId = `${attributes.id}-problem`;
  return div(
    { class: 'field' },
    label({ for: attributes.id }, caption),
    input({
      ...attributes,
      'aria-invalid': problem ? true : null,
      'aria-describedby': problem ? problemId : null,
    }),
    problem && p({ id: problemId, class: 'problem', role: 'alert' }, problem),
  );
}
