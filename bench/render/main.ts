// `npm run bench` runs every part; `npm run bench -- speed size` runs those named.

import { compile, sourceOf } from './build.js';
import { measureCompiling } from './compiling.js';
import { measureFeatures } from './features.js';
import { measureImport } from './import.js';
import { compareShapes } from './shapes/compare.js';
import { measureBundles } from './size.js';
import { compareSpeed, measureGrowth } from './speed.js';
import { compareWaiting } from './waiting/compare.js';

const PARTS: Record<string, () => unknown> = {
  speed: () => compareSpeed('Unicode'),
  latin1: () => compareSpeed('Latin-1'),
  guarded: () => compareShapes('guarded'),
  shapes: () => compareShapes('others'),
  growth: measureGrowth,
  compiling: measureCompiling,
  waiting: () => compareWaiting('page'),
  suspense: () => compareWaiting('widgets'),
  features: measureFeatures,
  size: measureBundles,
  import: measureImport,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown)
  throw new Error(`There is no part "${unknown}". The parts are: ${Object.keys(PARTS).join(', ')}`);

compile('data', sourceOf('data.ts'));
for (const name of names) await PARTS[name]?.();
