// Reads Markdown files that start with front matter.

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import markdownIt from 'markdown-it';
import { article, h1, type SafeHtml, unsafeHtml } from 'tagwright';
import { assertValid } from 'tagwright/check';
import { parse } from 'yaml';

export interface Post {
  file: string;
  path: string;
  title: string;
  date: Date;
  summary: string;
  tags: string[];
  content: SafeHtml;
  /** The same with void elements closed, as XML needs. */
  xhtml: SafeHtml;
  /** The files that it shows or links to, by their paths in the site. */
  attachments: Map<string, string>;
}

/** HTML in the source is escaped, so the output can be trusted. */
const markdown = markdownIt({ html: false });
const xmlMarkdown = markdownIt({ html: false, xhtmlOut: true });

/** Runs `work`, and puts `name` at the start of any error. */
export function naming<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new Error(`${name}: ${(error as Error).message}`);
  }
}

/** A relative address names a file beside the post. Its copy goes where that address leads from the post's page. */
function attachmentsOf(root: string, path: string, body: string): Map<string, string> {
  const attachments = new Map<string, string>();
  for (const token of markdown.parse(body, {}).flatMap(({ children }) => children ?? [])) {
    const address = String(token.attrGet('src') ?? token.attrGet('href') ?? '');
    if (address === '' || URL.canParse(address) || address.startsWith('//')) continue;
    const name = decodeURIComponent(address.replace(/[?#].*/, ''));
    const isPublic = name.startsWith('/');
    const file = join(root, isPublic ? 'public' : 'posts', name);
    const exists = statSync(file, { throwIfNoEntry: false })?.isFile();
    if (!exists && token.type === 'image') throw new Error(`the image ${file} does not exist`);
    if (exists && !isPublic && !name.endsWith('.md'))
      attachments.set(posix.join(decodeURIComponent(path), name), file);
  }
  return attachments;
}

function readPost(root: string, file: string): Post {
  const text = readFileSync(join(root, file), 'utf8');
  const [heading = '', matter = ''] = /^\ufeff?(--- *\r?\n.*?)\r?\n--- *(\r?\n|$)/s.exec(text) ?? [];
  const { title, date, summary, tags = [] } = parse(matter, { schema: 'failsafe' }) ?? {};
  if (typeof title !== 'string' || typeof summary !== 'string' || Number.isNaN(Date.parse(date)))
    throw new Error('it must start with front matter that has a title, a date and a summary');
  const body = text.slice(heading.length);
  const path = `/posts/${encodeURIComponent(posix.basename(file, '.md'))}/`;
  return {
    file,
    path,
    title,
    date: new Date(date),
    summary,
    tags: [tags].flat(),
    content: unsafeHtml(markdown.render(body)),
    xhtml: unsafeHtml(xmlMarkdown.render(body)),
    attachments: attachmentsOf(root, path, body),
  };
}

/** The types cannot see into Markdown, where a link may have no text or a wrong address. */
export function checked(post: Post): Post {
  naming(post.file, () => assertValid(article(h1(post.title), post.content), { accessibility: true }));
  return post;
}

/** The newest first. */
export function readPosts(root: string): [Post, ...Post[]] {
  const [newest, ...others] = readdirSync(join(root, 'posts'))
    .filter((name) => name.endsWith('.md') && !name.startsWith('.'))
    .map((name) => naming(`posts/${name}`, () => readPost(root, `posts/${name}`)))
    .sort((a, b) => b.date.getTime() - a.date.getTime());
  if (!newest) throw new Error('posts/ has no Markdown files');
  return [newest, ...others];
}
