// All the files of the site.

import { render, type SafeHtml } from 'tagwright';
import { assertValid } from 'tagwright/check';
// This switches stricter types on for the whole program.
import 'tagwright/strict';
import { announcement } from './email.js';
import { atomFeed, rssFeed, sitemap } from './feeds.js';
import { homePage, postPage } from './pages.js';
import { readPosts } from './posts.js';

/** The types cannot see into Markdown, where a heading may skip a level or a link may have no text. */
function checked(page: SafeHtml): string {
  assertValid(page, { accessibility: true });
  return render(page);
}

/** The text of each file, by its path. */
export function siteFiles(postsFolder: string): Map<string, string> {
  const posts = readPosts(postsFolder);
  return new Map([
    ['/index.html', checked(homePage(posts))],
    ...posts.map((post) => [`${decodeURIComponent(post.path)}index.html`, checked(postPage(post))] as const),
    ['/rss.xml', render(rssFeed(posts))],
    ['/atom.xml', render(atomFeed(posts))],
    ['/sitemap.xml', render(sitemap([{ path: '/', date: posts[0].date }, ...posts]))],
    ['/email.html', checked(announcement(posts[0]))],
  ]);
}
