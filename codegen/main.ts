import { join } from 'node:path';
import { buildSpec, generateFiles, ROOT, writeFiles } from './generate.js';
import { loadSources } from './read/sources.js';

try {
  const { spec, idleOverrides } = buildSpec(loadSources());
  if (idleOverrides.length > 0) {
    throw new Error(
      `These overrides no longer change anything. Remove them from codegen/overrides/:\n${idleOverrides.join('\n')}`,
    );
  }
  const files = generateFiles(spec);
  writeFiles(join(ROOT, 'generated'), files);
  console.log(`Wrote ${files.size} files to generated/.`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
