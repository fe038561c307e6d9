// Minifies the script that `Suspense` sends, and hashes the result for a Content-Security-Policy.

import { createHash } from 'node:crypto';
import { transformSync } from 'esbuild';

export function emitPatchScript(source: string): string {
  const script = transformSync(source, { minify: true, target: 'es2020' }).code.trim();
  const hash = createHash('sha256').update(script).digest('base64');
  return `// Generated from src/runtime/features/patch-script.browser.js. Do not edit.

export const PATCH_SCRIPT: string = ${JSON.stringify(script)};

/**
 * The hash of the script that \`Suspense\` writes, for a Content-Security-Policy.
 *
 * @example \`script-src 'self' '\${suspenseScriptHash}'\`
 */
export const suspenseScriptHash: string = 'sha256-${hash}';
`;
}
