export const XHTML = 'http://www.w3.org/1999/xhtml';
const SVG = 'http://www.w3.org/2000/svg';
const MATHML = 'http://www.w3.org/1998/Math/MathML';

/** The elements that bring a namespace with them, as they do in HTML. */
export const ROOTS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['html', XHTML],
  ['svg', SVG],
  ['math', MATHML],
]);

/** The elements whose children are HTML again: https://html.spec.whatwg.org/multipage/parsing.html#html-integration-point */
export const holdsHtml = (name = '', attributes = ''): boolean =>
  /^(foreignObject|desc|mi|mn|mo|ms|mtext)$/i.test(name) ||
  (name === 'annotation-xml' && /encoding=["'][^"']*html/i.test(attributes));

const PREFIXES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['epub', 'http://www.idpf.org/2007/ops'],
  ['xlink', 'http://www.w3.org/1999/xlink'],
]);

/** The declarations that a start tag with the attributes `names` lacks. Each element declares the prefixes it uses. */
export function missingDeclarations(namespace: string | undefined, names: readonly string[]): string {
  let declarations = namespace && !names.includes('xmlns') ? ` xmlns="${namespace}"` : '';
  for (const [prefix, address] of PREFIXES) {
    if (names.some((name) => name.startsWith(`${prefix}:`)) && !names.includes(`xmlns:${prefix}`))
      declarations += ` xmlns:${prefix}="${address}"`;
  }
  return declarations;
}
