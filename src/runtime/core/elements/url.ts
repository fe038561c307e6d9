export const BLOCKED = 'about:invalid#blocked';

/** These hold several addresses, and only fetch them: https://html.spec.whatwg.org/multipage/images.html#srcset-attributes */
export const holdsUrlList = (attribute: string): boolean =>
  attribute === 'ping' || attribute === 'srcset' || attribute === 'imagesrcset';

/** Elements that fetch an image, media or a resource which cannot run script. */
const LOADS_PASSIVELY = /^(img|image|feimage|source|video|audio|track|input|link)$/;
/** Elements that load their address as a document or a script, whatever its type. In XML any prefix may stand before them. */
const LOADS_ACTIVELY = /(^|:)(i?frame|object|embed|script|use|base)$/;

function allowsData(
  type: string,
  attribute: string,
  tag: string,
  attributes: { download?: unknown },
): boolean {
  // htmx swaps in the answer to a boosted form, whatever its type.
  if (attribute.endsWith('action')) return false;
  if (LOADS_PASSIVELY.test(tag)) return !type.includes('script');
  if (LOADS_ACTIVELY.test(tag) || type.includes('html')) return false;
  const { download } = attributes;
  const saves =
    /^(a|area)$/.test(tag) && Object.hasOwn(attributes, 'download') && (download ?? false) !== false;
  return saves || /^ *(image|audio|video)\/(?!.*xml)/.test(type);
}

/**
 * A quick test that rules out most addresses by their first character. An address that runs script starts with d, j, v,
 * white space or, for htmx, a brace.
 */
export function mayStartScheme(url: string): boolean {
  const first = url.charCodeAt(0);
  const letter = first | 32;
  return first <= 32 || first > 122 || letter === 100 || letter === 106 || letter === 118;
}

function couldRunScript(url: string, attribute: string, tag: string, attributes: object): boolean {
  // The URL parser skips leading controls and spaces, and every tab and newline: https://url.spec.whatwg.org/#concept-basic-url-parser
  // `js:` means nothing to a browser, but htmx runs it in the `formaction` of a boosted form.
  const match = /^[\0- ]*(?:(?:java|vb)script:|js:|data:([^,;]*))/i.exec(url.replace(/[\t\n\r]/g, ''));
  const type = match?.[1]?.toLowerCase();
  return match !== null && !(type !== undefined && allowsData(type, attribute, tag, attributes));
}

/** Gives `url`, or a harmless address if following it could run script. The names are in lower case. */
export function guardUrl(url: string, attribute: string, tag: string, attributes: object): string {
  return mayStartScheme(url) && couldRunScript(url, attribute, tag, attributes) ? BLOCKED : url;
}

/** SVG animation can set `href` to any item of a list: https://svgwg.org/specs/animations/#ValueAttributes */
export function guardAnimatedUrls(list: string, tag: string): string {
  if (!/(^|:)(animate|set)$/.test(tag)) return list;
  return list.replace(/[^;]+/g, (value) =>
    couldRunScript(value.trimStart(), '', tag, {}) ? BLOCKED : value,
  );
}
