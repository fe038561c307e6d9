// The email that announces a post. Mail clients drop style sheets, so it is laid out with tables and inline styles.

import {
  type Child,
  comment,
  endTag,
  type PropsWithChildren,
  render,
  skeleton,
  startTag,
  table,
  td,
  tr,
} from 'tagwright';
import 'tagwright/email';
import type { Post } from './posts.js';
import { absolute, longDate, site } from './site.js';

const WIDTH = 560;

/** Markup for Outlook alone. To others it is a comment, so the email stays valid HTML. */
const mso = (...children: Child[]) => comment(`[if mso]>${render(children)}<![endif]`);

/** Outlook knows no `max-width`, so it gets a table of fixed width around the content. */
const Column = ({ children }: PropsWithChildren) => (
  <>
    {mso(
      startTag(table, {
        role: 'presentation',
        width: WIDTH,
        style: { msoTableLspace: 0, msoTableRspace: 0 },
      }),
      startTag(tr),
      startTag(td),
    )}
    <table
      role="presentation"
      style={{ width: '100%', maxWidth: `${WIDTH}px`, margin: 'auto', background: '#fff' }}
    >
      <tr>
        <td style={{ padding: '24px', font: '16px/1.5 Georgia, serif' }}>{children}</td>
      </tr>
    </table>
    {mso(endTag(td), endTag(tr), endTag(table))}
  </>
);

const Button = ({ href, label }: { href: string; label: string }) => (
  <table role="presentation">
    <tr>
      <td style={{ padding: '12px 20px', background: '#1d6b45' }}>
        <a href={href} style={{ color: '#fff', textDecoration: 'none' }}>
          {label}
        </a>
      </td>
    </tr>
  </table>
);

export const Announcement = ({ post }: { post: Post }) =>
  skeleton(
    { title: post.title, body: { style: { padding: '24px', background: '#f3f1ea' } } },
    <Column>
      <p>
        {site.title} · {longDate(post.date)}
      </p>
      <h1>{post.title}</h1>
      <p>{post.summary}</p>
      <Button href={absolute(post.path)} label="Read the post" />
    </Column>,
  );
