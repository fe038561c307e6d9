import { region, Suspense } from 'tagwright';
import { type Book, type Draft, type Errors, loadSuggestions } from './books.js';
import { Layout } from './layout.js';

interface FieldProps {
  name: keyof Draft;
  label: string;
  value?: string;
  error?: string;
}

const Field = ({ name, label, value, error }: FieldProps) => (
  <p class="field">
    <label for={name}>{label}</label>
    <input
      type="text"
      id={name}
      name={name}
      value={value}
      required
      aria-invalid={error !== undefined}
      aria-describedby={error && `${name}-error`}
    />
    {error && (
      <span id={`${name}-error`} class="error" role="alert">
        {error}
      </span>
    )}
  </p>
);

const BookForm = ({ draft, errors }: { draft?: Draft; errors?: Errors }) => (
  <form method="post" action="/books" novalidate hx-post="/books" hx-target="#books" hx-swap="outerHTML">
    <Field name="title" label="Title" value={draft?.title} error={errors?.title} />
    <Field name="author" label="Author" value={draft?.author} error={errors?.author} />
    <button type="submit" id="add">
      Add book
    </button>
  </form>
);

const Caption = ({ title, author }: Draft) => (
  <span class="caption">
    <cite>{title}</cite> <small>{author}</small>
  </span>
);

function BookItem({ book }: { book: Book }) {
  const action = `/books/${book.id}/remove`;
  return (
    <li>
      <Caption title={book.title} author={book.author} />
      <form method="post" action={action} hx-post={action} hx-target="#books" hx-swap="outerHTML">
        <button type="submit" class="quiet" aria-label={`Remove ${book.title}`}>
          Remove
        </button>
      </form>
    </li>
  );
}

export async function Suggestions() {
  const suggestions = await loadSuggestions();
  return (
    <ul>
      {suggestions.map(({ title, author }) => (
        <li>
          <Caption title={title} author={author} />
        </li>
      ))}
    </ul>
  );
}

/** Some browsers need JavaScript to replace this, so it links to a page of its own. */
const Waiting = () => (
  <p class="waiting">
    Looking for books…{' '}
    <noscript>
      <a href="/suggestions">Show them</a>
    </noscript>
  </p>
);

export const HomePage = ({ books, draft, errors }: { books: Book[]; draft?: Draft; errors?: Errors }) => (
  <Layout title="Books to read">
    {/* A region is a named part of the page, which a route can send alone. */}
    {region(
      'books',
      <div id="books" class="card">
        {books.length === 0 ? (
          <p>Your list is empty.</p>
        ) : (
          <ul>
            {books.map((book) => (
              <BookItem book={book} />
            ))}
          </ul>
        )}
        <BookForm draft={draft} errors={errors} />
      </div>,
    )}
    <section class="card">
      <h2>You might also like</h2>
      {/* The page does not wait for this. As a function, it does not even run when only the region is sent. */}
      <Suspense fallback={<Waiting />}>{() => <Suggestions />}</Suspense>
    </section>
  </Layout>
);
