import * as h from 'tagwright';
import * as svg from 'tagwright/svg';
import { expect, it } from 'vitest';
import { useChromium } from '../support/chromium.js';

const open = useChromium();
const { js, css } = h;

const ATTACK = '<img src=x onerror="top.ran.push(1)"><script>top.ran.push(2)</script>';
const TEXT = `\n${['', '">', "'>", '</title>', '</textarea>', '</script>', '</style>', '</noscript>', '--><!--<script>', ']]>'].join(ATTACK)}";top.ran.push(3);//&amp;`;
const SCRIPT_URL = ' Java\nScript:top.ran.push(4)';

const pageOf = (...children) =>
  h.render(h.skeleton({ title: TEXT, head: h.script(js`window.ran = []`) }, children));

it('shows text literally, and runs only what the author wrote', async () => {
  const anywhere = [
    h.comment(TEXT),
    h.style(TEXT),
    h.style(css`a { b: ${TEXT} }`),
    h.script(h.json(TEXT)),
    h.title(TEXT),
    TEXT,
  ];
  const page = await open(
    pageOf(
      h.pre({ id: 'pre', title: TEXT, class: [TEXT], style: { color: TEXT } }, TEXT),
      h.textarea({ id: 'textarea' }, TEXT),
      h.iframe({ id: 'frame', srcdoc: TEXT }),
      h.iframe({ src: SCRIPT_URL }),
      h.script({ src: 'data:text/javascript,top.ran.push(5)' }),
      h.a({ id: 'link', href: SCRIPT_URL, target: 'sink' }, 'link'),
      h.form({ action: SCRIPT_URL, target: 'sink' }, h.button({ id: 'submit' }, 'submit')),
      h.iframe({ name: 'sink' }),
      svg.svg(
        svg.a(
          { target: 'sink' },
          svg.set({ attributeName: 'href', to: SCRIPT_URL }),
          svg.rect({ id: 'shape', width: 50, height: 50 }),
        ),
      ),
      ['div', 'svg', 'math', 'noscript', 'template', 'select'].map((parent) => h.element(parent, anywhere)),
      h.script(js`ran.push(${TEXT})`),
      svg.svg(svg.script(js`1 < 2 && ran.push(${TEXT})`)),
      h.button({ id: 'button', onclick: js`ran.push(${TEXT})` }, 'button'),
    ),
  );
  for (const id of ['link', 'submit', 'shape', 'button']) await page.click(`#${id}`, { noWaitAfter: true });
  expect(
    await page.evaluate(() => ({
      ran: window.ran,
      images: document.images.length,
      shown: [pre.textContent, pre.title, textarea.value, document.head.querySelector('title').text],
      frame: frame.contentDocument.body.textContent,
    })),
  ).toEqual({ ran: [TEXT, TEXT, TEXT], images: 0, shown: [TEXT, TEXT, TEXT, TEXT], frame: TEXT.trimStart() });
});

it('would have noticed: the same text runs when it is not escaped', async () => {
  const page = await open(pageOf(h.unsafeHtml(ATTACK)));
  expect((await page.evaluate(() => window.ran)).sort()).toEqual([1, 2]);
});

it('reads a style body as the CSS that was written, and a value as one value', async () => {
  const rules = (id) =>
    h.style(`@media (400px<width) { body > #${id}::after { content: "</style><b>&amp;" } }`);
  const page = await open(
    pageOf(
      rules('one'),
      h.element('svg', rules('two')),
      h.style(css`#one { color: ${'red; top: 1px } #two { top: 1px'}; left: 2px }`),
      h.p({ id: 'one' }),
      h.p({ id: 'two', style: { color: 'red; top: 1px', left: '2px' } }),
    ),
  );
  const computed = await page.evaluate(() =>
    [one, two].map((node) => [
      getComputedStyle(node, '::after').content,
      getComputedStyle(node).top,
      getComputedStyle(node).left,
    ]),
  );
  expect(computed).toEqual(new Array(2).fill(['"</style><b>&amp;"', 'auto', '2px']));
});
