import { type Child, createContext, js, type SafeHtml, type SafeJs, script, toResponse } from 'tagwright';

const nonce = createContext('');

/** A script that the policy lets run, however deep it stands. */
const inlineScript = (code: SafeJs): SafeHtml => nonce.use((value) => script({ nonce: value }, code));

export const greeting = (name: string): SafeHtml => inlineScript(js`document.title = 'Hello, ' + ${name}`);

export function respond(page: Child): Response {
  const value = crypto.randomUUID();
  const headers = { 'Content-Security-Policy': `script-src 'nonce-${value}'; base-uri 'none'` };
  return toResponse(nonce.provide(value, page), { headers });
}
