// Custom Elements Manifests in few words, and `tagwright generate` without a process of its own.

import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { vi } from 'vitest';
import { run } from '../../src/tools/cli/run.js';
import { useScratchFile } from './files.js';

export const attribute = (name, text = undefined, more = {}) => ({ name, type: text && { text }, ...more });
export const base = (name, more = {}) => ({ kind: 'class', name, ...more });
export const tag = (tagName, attributes = [], more = {}) => base('Tag', { tagName, attributes, ...more });
export const moduleOf = (path, declarations, exports = []) => ({ path, declarations, exports });
export const manifestOf = (...declarations) => ({ modules: [moduleOf('index.js', declarations)] });

/** The result writes `files` into a new folder, objects as JSON, and runs the command there. */
export function useGenerate() {
  const { folder } = useScratchFile();
  return async (files, args = 'manifest.json --out tags.ts') => {
    const [cwd, before] = [mkdtempSync(join(folder, 'project-')), process.cwd()];
    for (const [name, content] of Object.entries(files)) {
      const path = join(cwd, name);
      mkdirSync(dirname(path), { recursive: true });
      if (typeof content === 'function') content(path);
      else writeFileSync(path, content.constructor === Object ? JSON.stringify(content) : content);
    }
    let stderr = '';
    const spy = vi.spyOn(process.stderr, 'write').mockImplementation((text) => {
      stderr += text;
      return true;
    });
    process.chdir(cwd);
    try {
      const status = await run(['generate', ...args.split(' ').filter(Boolean)]);
      return {
        status,
        stderr,
        read: (name = 'tags.ts') => readFileSync(join(cwd, name), 'utf8'),
      };
    } finally {
      process.chdir(before);
      spy.mockRestore();
    }
  };
}

/** Each attribute in `code` with its type on one line, without the `null` and `undefined` that all have. */
export const typesIn = (code) =>
  Object.fromEntries(
    [...code.matchAll(/^ {2}'?([^\s']+)'?\?:\s+(?:\| )?(.*?);$/gms)].map(([, name, type]) => [
      name,
      type.replace(/\s+/g, ' ').replace(' | null | undefined', ''),
    ]),
  );
