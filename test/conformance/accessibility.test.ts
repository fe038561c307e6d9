// Chromium's accessibility tree judges the accessibility rules.

import { check } from 'tagwright/check';
import { expect, it } from 'vitest';
import { useChromium } from '../support/chromium.js';
import {
  buttonWith,
  LABELS_IN_NAME,
  LABELS_NOT_IN_NAME,
  NAMED,
  NAMELESS,
  STYLES,
} from '../tools/check/shown-cases.js';

const open = useChromium();
const pageOf = (markup) =>
  `<!DOCTYPE html><html lang="en"><head><title>a</title><style>${STYLES}</style></head><body>${markup}</body></html>`;
const countOf = (rule, markup) =>
  check(pageOf(markup), { accessibility: true }).filter((problem) => problem.rule === rule).length;

/** Gives `read` the nodes of each page's tree, once for each width. */
async function readTrees(all, widths, read) {
  const page = await open('');
  const session = await page.context().newCDPSession(page);
  const results = all.map(() => []);
  for (const width of widths) {
    await page.setViewportSize({ width, height: 400 });
    for (const [index, markup] of all.entries()) {
      await page.setContent(pageOf(markup));
      const { nodes } = await session.send('Accessibility.getFullAXTree');
      results[index].push(
        await read(
          nodes.filter(({ ignored }) => !ignored),
          session,
        ),
      );
    }
  }
  return results;
}

it('accessible-name reports the controls to which Chromium gives no name', async () => {
  const all = [...NAMELESS, ...NAMED];
  const isNameless = ({ role, name }) =>
    /^(button|combobox|heading|image|link|textbox)$/.test(role.value) && !name.value.trim();
  const counts = await readTrees(all, [400, 1000], (nodes) => nodes.filter(isNameless).length);
  expect(all.map((markup) => [markup, countOf('accessible-name', markup)])).toEqual(
    all.map((markup, index) => [markup, Math.max(...counts[index])]),
  );
});

it('label-in-name reports the buttons whose name lacks the text that Chromium draws', async () => {
  const all = [...LABELS_IN_NAME, ...LABELS_NOT_IN_NAME].map(buttonWith);
  const verdicts = await readTrees(all, [1000], async (nodes, session) => {
    let seen = '';
    for (const { name, backendDOMNodeId } of nodes.filter(({ role }) => role.value === 'StaticText')) {
      const { object } = await session.send('DOM.resolveNode', { backendNodeId: backendDOMNodeId });
      const { result } = await session.send('Runtime.callFunctionOn', {
        objectId: object.objectId,
        functionDeclaration:
          'function () { return getComputedStyle(this.parentElement ?? this.parentNode.host).clip }',
      });
      if (result.value === 'auto') seen += name.value;
    }
    const letters = (text) => text.replace(/\P{L}/gu, '');
    expect(seen).not.toBe('');
    return letters(nodes.find(({ role }) => role.value === 'button').name.value).includes(letters(seen));
  });
  expect(all.map((markup) => [markup, countOf('label-in-name', markup) === 0])).toEqual(
    all.map((markup, index) => [markup, verdicts[index][0]]),
  );
});

it.each([
  ['<div tabindex="0" aria-hidden="true" onfocus="last.focus()"></div>', 0],
  ['<div tabindex="0" aria-hidden="true"></div>', 1],
  ['<div aria-hidden="true"><template shadowrootmode="open"><button>a</button></template></div>', 1],
  [
    '<div><template shadowrootmode="open"><p aria-hidden="true"><slot></slot></p></template><button>a</button></div>',
    1,
  ],
  ['<div aria-hidden="true"><template shadowrootmode="open">a</template><button>a</button></div>', 0],
])('hidden-focus reports %s if the Tab key rests on what the tree lacks', async (hidden, count) => {
  const markup = `${hidden}<button id="last">last</button>`;
  const page = await open(pageOf(markup));
  const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree');
  const exposed = nodes.filter(({ properties }) => properties?.some(({ name }) => name === 'focusable'));
  expect(exposed.map(({ role }) => role.value)).toEqual(['RootWebArea', 'button']);
  await page.keyboard.press('Tab');
  const restsOnHidden = await page.evaluate('document.activeElement.id !== "last"');
  expect([Number(restsOnHidden), countOf('hidden-focus', markup)]).toEqual([count, count]);
});
