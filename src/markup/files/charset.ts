/** The value of a `meta` element's `charset`, or of its `content` beside `http-equiv="content-type"`, declaring UTF-8. */
export function declareUtf8(name: 'charset' | 'content', value: string): string {
  return value.replace(
    name === 'charset' ? /^()(?!utf-8$).+/is : /(charset\s*=\s*["']?)(?!["']?utf-8)[^\s;"']+/i,
    '$1utf-8',
  );
}
