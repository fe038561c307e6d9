// The update loads this file before it installs the packages, so it must import none of them.

import { fileURLToPath } from 'node:url';

export const ROOT: string = fileURLToPath(new URL('..', import.meta.url));

/** The packages that `npm run spec:update` raises, by the flag that chooses a version. */
export const SPEC_PACKAGES = {
  webref: '@webref/elements',
  css: '@webref/css',
  idl: '@webref/idl',
  markuplint: '@markuplint/html-spec',
  features: 'web-features',
} as const;
