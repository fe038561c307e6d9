const BLOCKED = 'about:invalid#blocked';

/** Elements that fetch an image, media or a resource which cannot run script. */
const LOADS_PASSIVELY = /^(img|image|feimage|source|video|audio|track|input|link)$/;
/** Elements that load their address as a document or a script, whatever its type. */
const LOADS_ACTIVELY = /^(i?frame|object|embed|script|use|base)$/;

function allowsData(
  type: string,
  attribute: string,
  tag: string,
  attributes: { download?: unknown },
): boolean {
  if (LOADS_PASSIVELY.test(tag) && attribute !== 'formaction') return !type.includes('script');
  if (LOADS_ACTIVELY.test(tag) || type.includes('html')) return false;
  const { download } = attributes;
  const saves =
    /^(a|area)$/.test(tag) && Object.hasOwn(attributes, 'download') && (download ?? false) !== false;
  return saves || /^ *(image|audio|video)\/(?!.*xml)/.test(type);
}

/** Gives `url`, or a harmless address if following it could run script. `attribute` and `tag` are in lower case. */
export function guardUrl(url: string, attribute: string, tag: string, attributes: object): string {
  if (!/^[\0- ]*[djv][abs\t\n\r]/i.test(url)) return url;
  // The URL parser skips leading controls and spaces, and every tab and newline: https://url.spec.whatwg.org/#concept-basic-url-parser
  const match = /^[\0- ]*(?:(?:java|vb)script:|data:([^,;]*))/i.exec(url.replace(/[\t\n\r]/g, ''));
  if (!match) return url;
  const type = match[1]?.toLowerCase();
  return type !== undefined && allowsData(type, attribute, tag, attributes) ? url : BLOCKED;
}

/** SVG animation can set `href` to any item of a list: https://svgwg.org/specs/animations/#ValueAttributes */
export function guardAnimatedUrls(values: string, tag: string): string {
  if (tag !== 'animate' && tag !== 'set') return values;
  return values.replace(/[^;]+/g, (value) => {
    const trimmed = value.trimStart();
    return guardUrl(trimmed, '', tag, {}) === trimmed ? value : BLOCKED;
  });
}
