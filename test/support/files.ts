import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** A folder that lasts for this test file. `file(content)` writes its one file, and gives the path. */
export function useScratchFile() {
  const folder = mkdtempSync(join(tmpdir(), 'tagwright-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const file = (content) => {
    writeFileSync(join(folder, 'file'), content);
    return join(folder, 'file');
  };
  return { folder, file };
}
