// All the files of the site, apart from those in public/.

import { readFileSync } from 'node:fs';
import { render } from 'tagwright';
// This switches stricter types on for the whole program.
import 'tagwright/strict';
import { Announcement } from './email.js';
import { atomFeed, rssFeed, sitemap } from './feeds.js';
import { HomePage, PostPage } from './pages.js';
import { checked, readPosts } from './posts.js';

/** For each path, a function that makes the file. `root` is the folder that holds posts/ and public/. */
export function siteFiles(root: string): Map<string, () => string | Uint8Array> {
  const posts = readPosts(root);
  const files = new Map<string, () => string | Uint8Array>([
    ['/index.html', () => render(HomePage({ posts }))],
    ['/rss.xml', () => render(rssFeed(posts))],
    ['/atom.xml', () => render(atomFeed(posts))],
    ['/sitemap.xml', () => render(sitemap([{ path: '/', date: posts[0].date }, ...posts]))],
    ['/email.html', () => render(Announcement({ post: posts[0] }))],
  ]);
  for (const post of posts) {
    files.set(`${decodeURIComponent(post.path)}index.html`, () => render(PostPage({ post: checked(post) })));
    for (const [path, file] of post.attachments) files.set(path, () => readFileSync(file));
  }
  return files;
}
