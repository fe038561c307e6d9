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
