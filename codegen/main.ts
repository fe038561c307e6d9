import { buildSpec, GENERATED, generateFiles, readKept, writeFiles } from './generate.js';
import { loadSources } from './read/sources.js';

try {
  const { spec, idleOverrides } = buildSpec(loadSources(), readKept());
  if (idleOverrides.length > 0) {
    throw new Error(
      `These overrides no longer change anything. Remove them from codegen/overrides/:\n${idleOverrides.join('\n')}`,
    );
  }
  const files = generateFiles(spec);
  writeFiles(GENERATED, files);
  console.log(`Wrote ${files.size} files to generated/.`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
