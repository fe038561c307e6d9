import {
  a,
  article,
  type Child,
  type Flow,
  footer,
  h1,
  h2,
  header,
  link,
  main,
  meta,
  p,
  type SafeHtml,
  skeleton,
  style,
  time,
} from 'tagwright';
import type { Post } from './posts.js';
import { absolute, isoDay, longDate, site } from './site.js';

const STYLES = `
  body { max-width: 40rem; margin: 2rem auto; padding: 0 1rem; font: 1.1rem/1.6 Georgia, serif; color: #222 }
  h1, h2 { line-height: 1.2 }
  a { color: #1d6b45 }
  header, footer, time { font: 0.9rem system-ui, sans-serif }
  footer { margin-top: 3rem }
  th, td { padding: 0.2rem 1.5rem 0.2rem 0; text-align: left }
  pre { padding: 1rem; overflow: auto; background: #f3f1ea }`;

interface Page {
  path: string;
  title: string;
  summary: string;
}

const layout = ({ path, title, summary }: Page, ...children: Child<Flow>[]): SafeHtml =>
  skeleton(
    {
      title,
      head: [
        meta({ name: 'description', content: summary }),
        link({ rel: 'canonical', href: absolute(path) }),
        link({ rel: 'alternate', type: 'application/rss+xml', title: site.title, href: '/rss.xml' }),
        link({ rel: 'alternate', type: 'application/atom+xml', title: site.title, href: '/atom.xml' }),
        style(STYLES),
      ],
    },
    header(a({ href: '/' }, site.title)),
    main(children),
    footer(a({ href: '/rss.xml' }, 'RSS'), ' · ', a({ href: '/atom.xml' }, 'Atom')),
  );

const dateline = ({ date }: Post): SafeHtml<'p'> => p(time({ datetime: isoDay(date) }, longDate(date)));

export const homePage = (posts: readonly Post[]): SafeHtml =>
  layout(
    { path: '/', title: site.title, summary: site.description },
    h1(site.description),
    posts.map((post) => article(h2(a({ href: post.path }, post.title)), dateline(post), p(post.summary))),
  );

export const postPage = (post: Post): SafeHtml =>
  layout(post, article(h1(post.title), dateline(post), post.content));
