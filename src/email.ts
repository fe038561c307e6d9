// Importing this switches on what mail clients need, for the whole program. It does nothing at run time.

// An augmentation alone would not make this file a module.
import type {} from './runtime/types/switch.js';

declare module './runtime/types/switch.js' {
  interface Switches {
    email: true;
  }
}
