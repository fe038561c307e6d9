import { doctype, type PropsWithChildren } from 'tagwright';
// These two add types to the whole program: htmx's attributes, and stricter checks.
import 'tagwright/htmx';
import 'tagwright/strict';
import { asset } from './assets.js';

export const Layout = ({ title, children }: PropsWithChildren<{ title: string }>) => (
  <>
    {doctype()}
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title}</title>
        <link rel="icon" href="/icon.svg" />
        <link rel="stylesheet" href={asset('src/styles.css')} />
        <script type="module" src={asset('src/client.ts')} />
        {/* Reloads the page and shows errors. With `async`, it does so even while the page still streams. */}
        {import.meta.env.DEV && <script type="module" src="/@vite/client" async />}
      </head>
      <body>
        <header>
          <a href="/">Reading list</a>
        </header>
        <main>
          <h1>{title}</h1>
          {children}
        </main>
      </body>
    </html>
  </>
);
