// Importing this switches htmx's attributes on for every tag of HTML, SVG and MathML. It does nothing at run time.

import type { HtmxAttributes } from '../generated/htmx.js';

declare module './runtime/types/switch.js' {
  interface LibraryAttributes extends HtmxAttributes {}
}
