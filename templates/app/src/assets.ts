import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Manifest } from 'vite';

const manifest: Manifest | undefined = import.meta.env.PROD
  ? JSON.parse(readFileSync(join(import.meta.dirname, 'public/.vite/manifest.json'), 'utf8'))
  : undefined;

/** The address of one of the client's inputs in vite.config.ts. In a build, its name has a hash of its content. */
export const asset = (path: 'src/client.ts' | 'src/styles.css'): string =>
  `/${manifest ? manifest[path].file : path}`;
