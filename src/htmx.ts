// Importing this switches htmx's attributes on for every tag of HTML, SVG and MathML. It does nothing at run time.

import type { HtmxAttributes } from '../generated/htmx.js';

declare module '../generated/attribute-groups.js' {
  interface GlobalAttributes extends HtmxAttributes {}
}
