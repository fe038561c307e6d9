import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import express, {
  type ErrorRequestHandler,
  type Express,
  type Request,
  type RequestHandler,
  type Response,
} from 'express';
import { only, suspenseScriptHash } from 'tagwright';
import { send } from 'tagwright/node';
import type { AddressBook, Contact, Fields } from './book.js';
import { contactsPage, errorPage, type State } from './views.js';

const POLICY = `default-src 'self'; script-src 'self' '${suspenseScriptHash}'; img-src data:; style-src-attr 'unsafe-inline'`;
const STYLES = fileURLToPath(new URL('styles.css', import.meta.url));

/** A parameter that is given twice arrives as an array. */
const textOf = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');

const fieldsOf = ({ body }: Request): Fields => ({
  name: textOf(body?.name),
  email: textOf(body?.email),
  note: textOf(body?.note),
});

/** Tells the parts of the page that listen to fetch themselves again. */
const changed = (response: Response): Response => response.set('HX-Trigger', 'contacts-changed');

/** A form on another site cannot set this header. */
const changesOnlyFromHtmx: RequestHandler = (request, response, next) =>
  /^(GET|HEAD)$/.test(request.method) || request.get('HX-Request')
    ? next()
    : send(response.status(403), errorPage('Forbidden'));

const onError: ErrorRequestHandler = async (error, _request, response, _next) => {
  console.error(error);
  if (!response.headersSent)
    await send(response.status(error?.status ?? 500), errorPage('Something went wrong'));
};

/** `htmxPackage` is where htmx 2 or 4 is installed. */
export function createApp(book: AddressBook, htmxPackage: string = 'htmx.org'): Express {
  const htmx = createRequire(import.meta.url).resolve(`${htmxPackage}/dist/htmx.min.js`);

  /** One view answers both: a browser gets the page, and htmx these regions of it. */
  function show(response: Response, regions: string | string[], state: State = {}): Promise<void> {
    const page = contactsPage(book, state);
    return send(response.vary('HX-Request'), response.req.get('HX-Request') ? only(regions, page) : page);
  }

  const withContact =
    (handle: (contact: Contact, response: Response, request: Request) => Promise<void>): RequestHandler =>
    (request, response) => {
      const contact = book.get(Number(request.params.id));
      // Someone else has removed it, so its row goes too.
      return contact ? handle(contact, response, request) : send(response.status(404), null);
    };

  const app = express();
  app.use((_, response, next) => {
    response.set('Content-Security-Policy', POLICY);
    next();
  });
  app.use(changesOnlyFromHtmx, express.urlencoded());
  app.get('/htmx.js', (_, response) => response.sendFile(htmx, { dotfiles: 'allow' }));
  app.get('/styles.css', (_, response) => response.sendFile(STYLES, { dotfiles: 'allow' }));
  app.get('/', (request, response) => show(response, 'results', { query: textOf(request.query.q) }));
  app.get('/domains', (_, response) => show(response, 'domains'));

  app.post('/contacts', (request, response) => {
    const fields = fieldsOf(request);
    const problems = book.check(fields);
    if (problems) return show(response.status(422), 'new', { adding: { fields, problems } });
    book.save(fields);
    return show(changed(response), ['new', 'directory'], { hasAdded: true });
  });

  app.get(
    '/contacts/:id',
    withContact(({ id }, response) => show(response, `row-${id}`)),
  );
  app.get(
    '/contacts/:id/edit',
    withContact(({ id, ...fields }, response) => show(response, `row-${id}`, { editing: { id, fields } })),
  );

  app.put(
    '/contacts/:id',
    withContact(({ id }, response, request) => {
      const fields = fieldsOf(request);
      const problems = book.check(fields, id);
      if (problems) return show(response.status(422), `row-${id}`, { editing: { id, fields, problems } });
      book.save(fields, id);
      return show(changed(response), `row-${id}`);
    }),
  );

  app.delete(
    '/contacts/:id',
    withContact(({ id }, response) => {
      book.remove(id);
      return send(changed(response), null);
    }),
  );

  return app.use((_, response) => send(response.status(404), errorPage('Not found'))).use(onError);
}
