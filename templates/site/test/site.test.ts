import assert from 'node:assert/strict';
import { test } from 'node:test';
import { siteFiles } from '../src/files.js';
import { readPosts } from '../src/posts.js';

test('each post has a page, to which the home page and the feeds lead', () => {
  const files = siteFiles('posts');
  for (const { path } of readPosts('posts')) {
    assert.ok(files.has(`${decodeURIComponent(path)}index.html`), `${path} has no page`);
    for (const name of ['/index.html', '/rss.xml', '/atom.xml', '/sitemap.xml'])
      assert.ok(files.get(name)?.includes(path), `${name} lacks ${path}`);
  }
});
