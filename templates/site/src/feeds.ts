import type { SafeHtml } from 'tagwright';
import { toTree } from 'tagwright/tree';
import { element, xmlDocument } from 'tagwright/xml';
import type { Post } from './posts.js';
import { absolute, isoDay, site } from './site.js';

const ATOM = 'http://www.w3.org/2005/Atom';

/** RSS holds HTML as text, and has no base address, so the links in it are made whole. */
function description({ content, path }: Post): string {
  const tree = toTree(content);
  for (const name of ['href', 'src']) tree.mapAttribute(name, (value) => new URL(value, absolute(path)));
  return String(tree);
}

export const rssFeed = (posts: readonly Post[]): SafeHtml =>
  xmlDocument(
    element(
      'rss',
      { version: '2.0', 'xmlns:atom': ATOM },
      element(
        'channel',
        element('title', site.title),
        element('link', site.address),
        element('description', site.description),
        element('atom:link', { rel: 'self', type: 'application/rss+xml', href: absolute('/rss.xml') }),
        posts.map((post) =>
          element(
            'item',
            element('title', post.title),
            element('link', absolute(post.path)),
            element('guid', { isPermaLink: true }, absolute(post.path)),
            element('pubDate', post.date.toUTCString()),
            post.tags.map((tag) => element('category', tag)),
            element('description', description(post)),
          ),
        ),
      ),
    ),
  );

export const atomFeed = (posts: readonly [Post, ...Post[]]): SafeHtml =>
  xmlDocument(
    element(
      'feed',
      { xmlns: ATOM },
      element('id', site.address),
      element('title', site.title),
      element('updated', posts[0].date.toISOString()),
      element('author', element('name', site.title)),
      element('link', { href: site.address }),
      element('link', { rel: 'self', href: absolute('/atom.xml') }),
      posts.map((post) =>
        element(
          'entry',
          element('id', absolute(post.path)),
          element('title', post.title),
          element('updated', post.date.toISOString()),
          element('link', { href: absolute(post.path) }),
          post.tags.map((term) => element('category', { term })),
          element('summary', post.summary),
          element(
            'content',
            { type: 'xhtml', 'xml:base': absolute(post.path) },
            element('div', { xmlns: 'http://www.w3.org/1999/xhtml' }, post.xhtml),
          ),
        ),
      ),
    ),
  );

export const sitemap = (pages: readonly { path: string; date: Date }[]): SafeHtml =>
  xmlDocument(
    element(
      'urlset',
      { xmlns: 'http://www.sitemaps.org/schemas/sitemap/0.9' },
      pages.map(({ path, date }) =>
        element('url', element('loc', absolute(path)), element('lastmod', isoDay(date))),
      ),
    ),
  );
