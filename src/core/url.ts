import type { Element } from './element.js';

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

function couldRunScript(url: string, attribute: string, tag: string, attributes: object): boolean {
  if (!/^[\0- ]*[djv][abs\t\n\r]/i.test(url)) return false;
  // The URL parser skips leading controls and spaces, and every tab and newline: https://url.spec.whatwg.org/#concept-basic-url-parser
  // `js:` means nothing to a browser, but htmx runs it in the `formaction` of a boosted form.
  const match = /^[\0- ]*(?:(?:java|vb)script:|js:|data:([^,;]*))/i.exec(url.replace(/[\t\n\r]/g, ''));
  const type = match?.[1]?.toLowerCase();
  return match !== null && !(type !== undefined && allowsData(type, attribute, tag, attributes));
}

/** Whether the writer's own check refuses `url`. A namespace is a name, not an address. */
function isDisallowed(url: string, attribute: string, { key, dialect }: Element): boolean {
  return (
    dialect?.allowUrl !== undefined &&
    attribute !== 'xmlns' &&
    dialect.allowUrl(url, { tag: key, attribute }) !== true
  );
}

/** Gives `url`, or a harmless address if following it could run script. `attribute` is in lower case. */
export function guardUrl(url: string, attribute: string, element: Element, attributes: object): string {
  return couldRunScript(url, attribute, element.key, attributes) || isDisallowed(url, attribute, element)
    ? BLOCKED
    : url;
}

/** The same for the attributes that hold several addresses. */
export function guardUrlList(list: string, attribute: string, element: Element): string {
  // These only fetch, so only the writer's check applies: https://html.spec.whatwg.org/multipage/images.html#srcset-attributes
  if (attribute === 'ping' || attribute.endsWith('srcset')) {
    if (!element.dialect?.allowUrl) return list;
    const candidate =
      attribute === 'ping'
        ? /([^\t\n\f\r ]+)/g
        : /([^\t\n\f\r ,](?:[^\t\n\f\r ]*[^\t\n\f\r ,])?)(?:,|[\t\n\f\r ][^,]*)?/g;
    return list.replace(candidate, (whole, url: string) =>
      isDisallowed(url, attribute, element) ? BLOCKED + whole.slice(url.length) : whole,
    );
  }
  // SVG animation can set `href` to any item of a list: https://svgwg.org/specs/animations/#ValueAttributes
  if (element.key !== 'animate' && element.key !== 'set') return list;
  return list.replace(/[^;]+/g, (value) =>
    couldRunScript(value.trimStart(), attribute, element.key, {}) ? BLOCKED : value,
  );
}
