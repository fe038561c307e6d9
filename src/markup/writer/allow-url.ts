import { BLOCKED, holdsUrlList } from '../../runtime/core/elements/url.js';
import type { Dialect } from '../../runtime/core/values/parts.js';
import type { WriterOptions } from './types.js';

const IN_PING = /([^\t\n\f\r ]+)/g;
// An address and its descriptors: https://html.spec.whatwg.org/multipage/images.html#srcset-attributes
const IN_SRCSET = /([^\t\n\f\r ,](?:[^\t\n\f\r ]*[^\t\n\f\r ,])?)(?:,|[\t\n\f\r ][^,]*)?/g;

/** Asks `allowUrl` about each address in an attribute. */
export function restrictUrlsBy(allowUrl: NonNullable<WriterOptions['allowUrl']>): Dialect['restrictUrls'] {
  return (value, attribute, tag) => {
    // A namespace is a name, not an address.
    if (attribute === 'xmlns' || value === BLOCKED) return value;
    const restricted = (url: string): string => (allowUrl(url, { tag, attribute }) === true ? url : BLOCKED);
    if (!holdsUrlList(attribute)) return restricted(value);
    return value.replace(
      attribute === 'ping' ? IN_PING : IN_SRCSET,
      (whole, url: string) => restricted(url) + whole.slice(url.length),
    );
  };
}
