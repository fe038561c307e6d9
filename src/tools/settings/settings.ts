// Reads `tagwright.json`, which the command and the lint rule share.

import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { getNodeValue, type Node } from 'jsonc-parser';
import { didYouMean } from '../check/nearest.js';
import { type CheckOptions, expectVersionFor } from '../check/options.js';
import { readSourceText } from '../source/files.js';
import { foldersFrom } from '../source/packages.js';
import { parseJson } from './json.js';
import { KEYS } from './keys.js';

export { KEYS };

export interface FileSettings extends CheckOptions {
  /** Where the file stands, and so where its globs start. */
  readonly folder?: string;
  readonly exclude?: readonly string[];
  readonly gitignore?: boolean;
  readonly allJsx?: boolean;
  readonly components?: Readonly<Record<string, string>>;
}

/** An error starts with `path:line:column`. */
function readSettings(path: string): FileSettings {
  const { root, at } = parseJson(path, readSourceText('tagwright', path, { fatal: true }));
  if (root?.type !== 'object') throw new Error(`${at(root?.offset ?? 0)} the settings have to be an object`);
  const settings: Record<string, unknown> = {};
  for (const { children, offset } of root.children ?? []) {
    const [{ value: key }, value] = children as [Node, Node];
    if (!Object.hasOwn(KEYS, key))
      throw new Error(
        `${at(offset)} there is no setting "${key}"${didYouMean(key, Object.keys(KEYS)) || `. The settings are: ${Object.keys(KEYS).slice(1).join(', ')}`}`,
      );
    if (Object.hasOwn(settings, key)) throw new Error(`${at(offset)} "${key}" is given twice`);
    settings[key] = JSON.parse(JSON.stringify(getNodeValue(value)));
    KEYS[key]?.expect(`${at(value.offset)} "${key}"`, settings[key]);
  }
  expectVersionFor(`${at(root.offset)} "rules"`, settings);
  return { ...settings, folder: dirname(path) };
}

const NO_SETTINGS: FileSettings = {};

/** Reads each file once. */
export class SettingsFiles {
  readonly #byFolder = new Map<string, FileSettings>();

  /** Those of the nearest file in `folder` or above it. Throws if that is malformed. */
  in(start: string): FileSettings {
    for (const folder of foldersFrom(resolve(start))) {
      const path = join(folder, 'tagwright.json');
      const settings = this.#byFolder.get(folder) ?? (existsSync(path) ? readSettings(path) : undefined);
      if (!settings) continue;
      this.#byFolder.set(folder, settings).set(resolve(start), settings);
      return settings;
    }
    return NO_SETTINGS;
  }
}
