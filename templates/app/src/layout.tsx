import { doctype, type PropsWithChildren } from 'tagwright';
// These two add types to the whole program: htmx's attributes, and stricter checks.
import 'tagwright/htmx';
import 'tagwright/strict';

export const Layout = ({ title, children }: PropsWithChildren<{ title: string }>) => (
  <>
    {doctype()}
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title}</title>
        <link rel="icon" href="/icon.svg" />
        <link rel="stylesheet" href="/styles.css" />
        <script src="/htmx.js" defer />
        {process.env.NODE_ENV === 'development' && <script src="/reload.js" defer />}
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
