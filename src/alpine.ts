// Importing this switches Alpine's attributes on for every tag of HTML, SVG and MathML. It does nothing at run time.

import type { AlpineAttributes } from '../generated/alpine.js';

declare module '../generated/attribute-groups.js' {
  interface GlobalAttributes extends AlpineAttributes {}
}
