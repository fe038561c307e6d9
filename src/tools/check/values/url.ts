// The URL parser repairs much that is no valid URL: https://url.spec.whatwg.org/#url-writing

import { quote } from '../visit.js';

/** What is no URL code point, or a `%` that starts no escape. */
const ILLEGAL =
  /[^\w!$&'()*+,./:;=?@~%\u00a0-\ud7ff\ue000-\ufdcf\ufdf0-\ufffd\u{10000}-\u{10fffd}-]|%(?![\da-fA-F]{2})/u;
const PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?#\\]*))?([^#]*)(?:#(.*))?$/is;
const NEEDS_HOST = /^(https?|wss?|ftp|file)$/;

function problemWithText(text: string): string | undefined {
  const [found] = ILLEGAL.exec(text) ?? [];
  if (found === undefined) return undefined;
  if (found === '\\') return 'write / for a backslash, or %5C';
  const escaped = encodeURIComponent(found.replace(/\p{Surrogate}/u, '\uFFFD'));
  return `write ${found === ' ' ? 'a space' : quote(found)} as ${escaped}`;
}

function problemWithAuthority(scheme: string, authority: string): string | undefined {
  if (authority.includes('@')) return 'it may hold no user name or password';
  if (authority === '')
    return scheme !== 'file' && NEEDS_HOST.test(scheme) ? 'a host has to follow //' : undefined;
  const host = authority.replace(/:\d*$/, '');
  const problem = /^\[[\da-f:.]+\]$/i.test(host) ? undefined : problemWithText(host);
  if (problem) return /[\t\n\r ]/.test(host) ? 'its host holds white space' : problem;
  if (!URL.canParse(`${scheme}://${authority}`)) return 'its host or port is not valid';
  if (!NEEDS_HOST.test(scheme)) return undefined;
  const { hostname } = new URL(`${scheme}://${authority}`);
  if (/^\.|\.\.|[^.]{64}/.test(hostname)) return 'a part of its host is empty, or longer than 63 characters';
  return /^[\d.]+$/.test(hostname) && !/^(0|[1-9]\d*)(\.(0|[1-9]\d*))*\.?$/.test(host)
    ? `write its host as ${hostname}`
    : undefined;
}

export function problemWithUrl(given: string, isAbsolute = false): string | undefined {
  const value = given.replace(/^[ \t\n\f\r]+|(?<![ \t\n\f\r])[ \t\n\f\r]+$/g, '');
  const [, written, authority, rest = '', fragment = ''] = PARTS.exec(value) ?? [];
  const scheme = written?.toLowerCase();
  if (isAbsolute && !scheme) return 'it takes an absolute URL, such as https://example.com/';
  if (scheme === 'javascript') return undefined;
  if (scheme && authority === undefined && NEEDS_HOST.test(scheme)) return `// has to follow ${scheme}:`;
  if (scheme === 'data' && !rest.includes(',')) return 'a data: URL needs a comma before its content';
  return (
    (authority === undefined ? undefined : problemWithAuthority(scheme ?? 'https', authority)) ??
    problemWithText(rest) ??
    problemWithText(fragment)
  );
}
