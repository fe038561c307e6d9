// Runs wherever the package does. It waits for its first chunk to be read before it makes its second.

import { type Child, li, render, renderAsync, renderToStream, toResponse } from 'tagwright';
import 'tagwright/alpine';
import 'tagwright/htmx';

const List = ({ children }: { children: Child }) => <ul hx-boost>{children}</ul>;
const Late = async ({ text }: { text: Promise<string> }) => <li>{await text}</li>;

export async function report(): Promise<string[]> {
  const props = { id: 'a' };
  const flat = render(
    <>
      <a {...props} key="k" href="javascript:f()">
        {'<é>'}
      </a>
      <svg>
        <circle r={1} />
      </svg>
    </>,
  );
  let release = (_: string): void => {};
  const text = new Promise<string>((resolve) => {
    release = resolve;
  });
  const page = (
    <List>
      {li(<b />)}
      <Late text={text} />
    </List>
  );
  const reader = renderToStream(page).getReader();
  const read = async (): Promise<string> => new TextDecoder().decode((await reader.read()).value);
  const first = await read();
  release('😀');
  return [flat, first, await read(), await renderAsync(page), await toResponse(page).text()];
}
