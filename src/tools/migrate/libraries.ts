// The packages that a project is moved away from.

import { type JsxLibrary, libraryOf, plainSpecifier } from '../source/jsx-libraries.js';

export const isMovable = (library: JsxLibrary | undefined): boolean =>
  library?.name === 'Hono' || library?.name === 'Kita';

/** Kita's other packages, such as `@kitajs/runtime` and `@kitajs/ts-plugin`, are its router. */
export const KITAS_VIEWS = /^@kitajs\/(html|ts-html-plugin|fastify-html-plugin)(\/|$)/;

/** Whether the specifier names an entry that has to do with the old library's views. */
export function isOfOldViews(specifier: string): boolean {
  const plain = plainSpecifier(specifier);
  return KITAS_VIEWS.test(plain) || /^(hono\/(jsx|css|html|utils\/html)|@elysiajs\/html)/.test(plain);
}

/** Whether a `jsxImportSource` is the old library's for a server. */
export const isOldImportSource = (specifier: string): boolean =>
  isMovable(libraryOf(specifier)) && !/\/dom(\/|$)/.test(specifier);
