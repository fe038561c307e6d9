import { doctype, type PropsWithChildren } from 'tagwright';
import type { Post } from './posts.js';
import { absolute, isoDay, longDate, site } from './site.js';

type LayoutProps = PropsWithChildren<{ path: string; title: string; summary: string }>;

const Layout = ({ path, title, summary, children }: LayoutProps) => (
  <>
    {doctype()}
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title}</title>
        <meta name="description" content={summary} />
        <link rel="canonical" href={absolute(path)} />
        <link rel="alternate" type="application/rss+xml" title={site.title} href="/rss.xml" />
        <link rel="alternate" type="application/atom+xml" title={site.title} href="/atom.xml" />
        <link rel="stylesheet" href="/styles.css" />
      </head>
      <body>
        <header>
          <a href="/">{site.title}</a>
        </header>
        <main>{children}</main>
        <footer>
          <a href="/rss.xml">RSS</a> · <a href="/atom.xml">Atom</a>
        </footer>
      </body>
    </html>
  </>
);

const Dateline = ({ date }: { date: Date }) => (
  <p>
    <time datetime={isoDay(date)}>{longDate(date)}</time>
  </p>
);

export const HomePage = ({ posts }: { posts: readonly Post[] }) => (
  <Layout path="/" title={site.title} summary={site.description}>
    <h1>{site.description}</h1>
    {posts.map((post) => (
      <article>
        <h2>
          <a href={post.path}>{post.title}</a>
        </h2>
        <Dateline date={post.date} />
        <p>{post.summary}</p>
      </article>
    ))}
  </Layout>
);

export const PostPage = ({ post }: { post: Post }) => (
  <Layout path={post.path} title={post.title} summary={post.summary}>
    <article>
      <h1>{post.title}</h1>
      <Dateline date={post.date} />
      {post.content}
    </article>
  </Layout>
);
