// The site template, judged by Nu, a feed parser and the schema of sitemaps.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import FeedParser from 'rss-parser';
import { beforeAll, expect, it } from 'vitest';
import { siteFiles } from '../../templates/site/src/files.js';
import { useScratchFile } from '../support/files.js';
import { askNu } from '../support/nu.js';
import { ROOT, run, succeed } from '../support/project.js';
import { parseXml } from '../support/xml.js';

const { folder: out } = useScratchFile();
beforeAll(() => {
  for (const [path, make] of siteFiles(join(ROOT, 'templates/site'))) {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    writeFileSync(join(out, path), make());
  }
});

const read = (file) => readFileSync(join(out, file), 'utf8');

const POSTS = [
  {
    title: 'Milk & "strong" Assam',
    link: 'https://tea.example/posts/milk/',
    isoDate: '2026-04-02T00:00:00.000Z',
  },
  {
    title: 'Water below 80 °C',
    link: 'https://tea.example/posts/water/',
    isoDate: '2026-03-14T00:00:00.000Z',
  },
];

it('has pages and an email about which neither Nu nor our checker has a message', () => {
  const pages = readdirSync(out, { recursive: true })
    .filter((file) => file.endsWith('.html'))
    .map((file) => join(out, file));
  expect(pages).toHaveLength(4);
  expect(askNu(pages)).toEqual([]);
  const output = succeed('npx', ['tsx', 'src/tools/cli/main.ts', 'check', '--format', 'json', ...pages]);
  expect(JSON.parse(output)).toEqual([]);
});

it.each(['rss.xml', 'atom.xml'])('has %s, which a feed parser reads', async (file) => {
  expect(run('xmllint', ['--noout', join(out, file)])).toMatchObject({ status: 0, output: '' });
  const feed = await new FeedParser().parseString(read(file));
  expect(feed).toMatchObject({ title: 'Steeping notes', link: 'https://tea.example/', items: POSTS });
});

it('has HTML as text in RSS, with whole addresses', async () => {
  const [{ content }] = (await new FeedParser().parseString(read('rss.xml'))).items;
  expect(content).toContain('<a href="https://tea.example/posts/water/">green tea</a>');
  expect(content).toContain("&amp;&amp; echo '&lt;done&gt;'");
});

it('has XHTML elements in Atom', () => {
  expect(parseXml(read('atom.xml')).find(({ name }) => name === 'code')).toMatchObject({
    uri: 'http://www.w3.org/1999/xhtml',
    text: "sleep 240 && echo '<done>'\n",
  });
});

it('has a sitemap that fits the schema', () => {
  const validate = (input) =>
    run('xmllint', ['--noout', '--nonet', '--schema', 'node_modules/sitemap/schema/sitemap.xsd', '-'], {
      input,
    });
  expect(validate(read('sitemap.xml'))).toMatchObject({ status: 0 });
  expect(validate(read('sitemap.xml').replace('2026', 'then')).output).toContain('fails to validate');
  expect(parseXml(read('sitemap.xml')).filter(({ name }) => name === 'loc')).toHaveLength(3);
});
