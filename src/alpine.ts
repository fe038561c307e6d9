// Importing this switches Alpine's attributes on for every tag of HTML, SVG and MathML. It does nothing at run time.

import type { AlpineAttributes } from '../generated/alpine.js';

declare module './runtime/types/switch.js' {
  interface LibraryAttributes extends AlpineAttributes {}
}
