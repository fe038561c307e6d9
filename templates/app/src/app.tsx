// The routes.

import { type Context, Hono } from 'hono';
import { csrf } from 'hono/csrf';
import { secureHeaders } from 'hono/secure-headers';
import { only, suspenseScriptHash } from 'tagwright';
import { respond, settings } from 'tagwright/hono';
import { addBook, books, validate } from './books.js';
import { Layout } from './layout.js';
import { HomePage, Suggestions } from './views.js';

export const app = new Hono();

app.use(
  secureHeaders({
    // With the default policy, a browser hides the origin of a form, which csrf() may need.
    referrerPolicy: 'same-origin',
    contentSecurityPolicy: {
      defaultSrc: ["'self'"],
      // The hash allows the one inline script, which puts the content of Suspense in its place.
      scriptSrc: ["'self'", `'${suspenseScriptHash}'`],
      // Without 'unsafe-inline', a browser ignores style attributes and elements, and Vite's overlay needs one.
      styleSrc: ["'self'", "'unsafe-inline'"],
      baseUri: ["'none'"],
      formAction: ["'self'"],
      frameAncestors: ["'none'"],
    },
  }),
);
// Refuses a form that another site sends.
app.use(csrf());
// Holds the response until the async components outside Suspense are done, so that they can fail it or set a cookie.
app.use(settings({ waitForShell: true }));

const isHtmx = (c: Context) => c.req.header('HX-Request') !== undefined;
const textOf = (value: unknown) => (typeof value === 'string' ? value.trim() : '');

/** After a change, htmx gets the new list. A plain form is sent back to the page. */
const showList = (c: Context) =>
  isHtmx(c) ? respond(c, only('books', <HomePage books={[...books.values()]} />)) : c.redirect('/', 303);

app.get('/', (c) => respond(c, <HomePage books={[...books.values()]} />));

app.post('/books', async (c) => {
  const form = await c.req.parseBody();
  const draft = { title: textOf(form.title), author: textOf(form.author) };
  const errors = validate(draft);
  if (Object.keys(errors).length > 0) {
    const page = <HomePage books={[...books.values()]} draft={draft} errors={errors} />;
    return respond(c, isHtmx(c) ? only('books', page) : page, 422);
  }
  addBook(draft);
  return showList(c);
});

app.post('/books/:id/remove', (c) => {
  books.delete(c.req.param('id'));
  return showList(c);
});

app.get('/suggestions', (c) =>
  respond(
    c,
    <Layout title="You might also like">
      <div class="card">
        <Suggestions />
      </div>
    </Layout>,
  ),
);

app.notFound((c) => respond(c, <Layout title="There is no such page" />, 404));
