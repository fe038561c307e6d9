import assert from 'node:assert/strict';
import { assertValid } from 'tagwright/check';
import { test } from 'vitest';
import { siteFiles } from '../src/files.js';
import { readPosts } from '../src/posts.js';

test('each post has a page, to which the home page and the feeds lead', () => {
  const files = siteFiles('.');
  for (const { path } of readPosts('.')) {
    assert.ok(files.has(`${decodeURIComponent(path)}index.html`), `${path} has no page`);
    for (const name of ['/index.html', '/rss.xml', '/atom.xml', '/sitemap.xml'])
      assert.ok(String(files.get(name)?.()).includes(path), `${name} lacks ${path}`);
  }
});

test('each page is valid, accessible HTML', () => {
  for (const [path, make] of siteFiles('.'))
    if (path.endsWith('.html')) assertValid(String(make()), { accessibility: true });
});
