import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import express, {
  type ErrorRequestHandler,
  type Express,
  type Request,
  type RequestHandler,
  type Response,
} from 'express';
import { send } from 'tagwright/node';
import type { AddressBook, Contact, Fields } from './book.js';
import { added, addForm, domains, editRow, errorPage, homePage, results, row } from './views.js';

const HTMX = createRequire(import.meta.url).resolve('htmx.org/dist/htmx.min.js');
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

export function createApp(book: AddressBook): Express {
  const withContact =
    (handle: (contact: Contact, response: Response, request: Request) => Promise<void>): RequestHandler =>
    (request, response) => {
      const contact = book.get(Number(request.params.id));
      // Someone else has removed it, so its row goes too.
      return contact ? handle(contact, response, request) : send(response.status(404), null);
    };

  const app = express().use(changesOnlyFromHtmx, express.urlencoded());
  app.get('/htmx.js', (_, response) => response.sendFile(HTMX, { dotfiles: 'allow' }));
  app.get('/styles.css', (_, response) => response.sendFile(STYLES, { dotfiles: 'allow' }));
  app.get('/', (_, response) => send(response, homePage(book)));

  app.get('/domains', (_, response) => send(response, domains(book)));

  app.get('/contacts', (request, response) => {
    const query = textOf(request.query.q);
    return send(response, results(book.search(query), query));
  });

  app.post('/contacts', (request, response) => {
    const fields = fieldsOf(request);
    const problems = book.check(fields);
    if (problems) return send(response.status(422), addForm(fields, problems));
    book.save(fields);
    return send(changed(response), added(book));
  });

  app.get(
    '/contacts/:id',
    withContact((contact, response) => send(response, row(contact))),
  );
  app.get(
    '/contacts/:id/edit',
    withContact((contact, response) => send(response, editRow(contact))),
  );

  app.put(
    '/contacts/:id',
    withContact(({ id }, response, request) => {
      const fields = fieldsOf(request);
      const problems = book.check(fields, id);
      return problems
        ? send(response.status(422), editRow({ ...fields, id }, problems))
        : send(changed(response), row(book.save(fields, id)));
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
