/** Rewrites the `charset` of a `meta` element, or the `content` of an `http-equiv="content-type"`, to declare UTF-8. */
export function declareUtf8(name: 'charset' | 'content', value: string): string {
  return value.replace(
    name === 'charset' ? /^()(?!utf-8$).+/is : /(charset\s*=\s*["']?)(?!["']?utf-8)[^\s;"']+/i,
    '$1utf-8',
  );
}
