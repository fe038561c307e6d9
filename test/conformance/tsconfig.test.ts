// tsserver judges which project a file belongs to.

import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Configs } from '../../src/tools/source/tsconfig.js';
import { useScratchFile } from '../support/files.js';
import { projectIn } from '../support/marks.js';

const ts = createRequire(import.meta.url)('typescript-5.9');
const { folder } = useScratchFile();

function ownerInTsserver(file) {
  const unwatched = () => ({ close() {} });
  const service = new ts.server.ProjectService({
    host: { ...ts.sys, watchFile: unwatched, watchDirectory: unwatched, setTimeout() {}, clearTimeout() {} },
    logger: {
      hasLevel: () => false,
      loggingEnabled: () => false,
      info() {},
      msg() {},
      startGroup() {},
      endGroup() {},
    },
    cancellationToken: ts.server.nullCancellationToken,
  });
  service.openClientFile(file);
  return join(service.getDefaultProjectForFile(ts.server.toNormalizedPath(file), true).getProjectName());
}

// For each configuration: `+` if it includes the file, and the ones that it refers to.
it.each([
  { tsconfig: 'a b', a: '+', b: '+' },
  { tsconfig: 'b a', a: '+', b: '+' },
  { tsconfig: '+ a b', a: '+', b: '+' },
  { tsconfig: '+ a', a: '' },
  { tsconfig: 'a b', a: '+ b', b: '+' },
  { tsconfig: 'a b', a: '+ c', b: '+', c: '+' },
  { tsconfig: 'a b', a: 'c', b: '+', c: '+' },
  { tsconfig: 'a b', a: 'c', b: 'd', c: 'e', d: '+', e: '+' },
])('a file has the same owner as in tsserver: %j', (projects) => {
  const configs = Object.entries(projects).map(([name, text]) => [
    `${name}.json`,
    JSON.stringify({
      compilerOptions: { composite: true, noLib: true, types: [], outDir: name },
      files: text.includes('+') ? ['view.ts'] : [],
      references: (text.match(/\w/g) ?? []).map((other) => ({ path: `./${other}.json` })),
    }),
  ]);
  const file = join(
    projectIn(folder, { ...Object.fromEntries(configs), 'view.ts': 'export {};' }),
    'view.ts',
  );
  expect(new Configs().ownerOf(file).path).toBe(ownerInTsserver(file));
});
