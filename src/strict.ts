// Importing this switches the stricter checks on for the whole program. It does nothing at run time.

// An augmentation alone would not make this file a module.
import type {} from './runtime/types/switch.js';

declare module './runtime/types/switch.js' {
  interface Switches {
    strict: true;
  }
}
