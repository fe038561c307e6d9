// Finds the entry for an import, in the settings or else in the built-in table.

import { dirname, resolve } from 'node:path';
import { own } from '../../../../standard/model.js';
import { Packages } from '../../../source/packages.js';
import type { Project } from '../../../source/project.js';
import type { PackageExport } from '../follow/values.js';
import { CHILDREN, type PackageEntry } from './entries.js';
import { BUILT_IN } from './table.js';

/** `@scope/kit` for `@scope/kit/icons`. */
export const packageOf = (specifier: string): string => /^(@[^/]*\/)?[^/]*/.exec(specifier)?.[0] ?? specifier;

/** The keys that may describe an export, the most exact first. */
function keysFor({ specifier, name }: PackageExport, withStar: boolean): string[] {
  const specifiers = [specifier];
  for (let end = specifier.lastIndexOf('/'); end > 0; end = specifier.lastIndexOf('/', end - 1))
    specifiers.push(`${specifier.slice(0, end)}/*`);
  const names = withStar ? [name, name.replace(/[^.]*$/, '*')] : [name];
  return names.flatMap((each) => specifiers.map((module) => `${module}#${each}`));
}

function firstIn<Found>(
  table: Record<string, Found> | undefined,
  keys: readonly string[],
): Found | undefined {
  const key = keys.find((each) => own(table, each));
  return key === undefined ? undefined : own(table, key);
}

const manifests = new WeakMap<Project, Packages>();

/** The major version that the nearest `package.json` asks for, if it names one. */
function majorVersionOf({ from, specifier }: PackageExport, project: Project): number | undefined {
  const packages = manifests.get(project) ?? new Packages();
  manifests.set(project, packages);
  const range = packages
    .above(dirname(resolve(from.path)), 'package.json')
    .flatMap(([file]) => [file.dependencies, file.devDependencies, file.peerDependencies])
    .map((ranges) => own(ranges as Record<string, unknown>, packageOf(specifier)))
    .find(Boolean);
  const major = /^[\^~>=v ]*(\d+)/.exec(String(range))?.[1];
  return major === undefined ? undefined : Number(major);
}

/** A `*` counts only `withStar`, which says that the module is sure to have the export. */
export function entryFor(
  wanted: PackageExport,
  project: Project,
  withStar: boolean,
): PackageEntry | undefined {
  const isRelative = wanted.specifier.startsWith('.');
  if (isRelative && !project.components) return undefined;
  const keys = keysFor(wanted, withStar);
  const name = firstIn(project.components, keys);
  if (name === 'children') return CHILDREN;
  if (name) return { kind: 'element', name, passes: 'unknown', slotProp: 'asChild', elementProp: 'as' };
  const entry = firstIn(BUILT_IN, keys);
  // An alias may lead a package's name to the user's own file.
  if (!entry || project.imported(wanted.from, wanted.specifier)) return undefined;
  const isTooOld = entry.since && (majorVersionOf(wanted, project) ?? entry.since) < entry.since;
  return isTooOld ? undefined : entry;
}
