// Importing this switches on what mail clients need, for the whole program. It does nothing at run time.

import type { OfficeDeclarations } from './runtime/types/office.js';

declare module './runtime/types/switch.js' {
  interface OfficeNamespaces extends OfficeDeclarations {}
  interface Switches {
    email: true;
  }
}
