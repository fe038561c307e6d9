// What a plan may hold in memory.

import { getHeapStatistics } from 'node:v8';
import { budgetFor } from '../../markup/parse/heap.js';

/** Bytes of heap: for each file and character of the plan, and for a character of dense JSX that is kept parsed twice. */
const COST = { file: 6000, character: 12, parsed: 200 };

/** The plan has to fit beside the trees, so these get less room than they do in a check. */
export const keptCharacters = (): number => getHeapStatistics().heap_size_limit / 10 / COST.parsed;

/** Returns a function that takes the length of each file, and throws a `RangeError` once they would not fit. */
export function budgetForFiles(count: number): (length: number) => void {
  const spend = budgetFor(`Moving these ${count} files`);
  let roomForTrees = keptCharacters();
  return (length) => {
    const parsed = Math.min(length, roomForTrees);
    roomForTrees -= parsed;
    spend(COST.file + length * COST.character + parsed * COST.parsed);
  };
}
