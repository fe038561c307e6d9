// Each shape without the compiler, beside the fastest renderer that writes the same elements and attributes with no guard.

import { geometricMean, median, printTable, Worker, withSpread } from '../../measure.js';
import { CONTESTANTS, type Contestant, compile, sourceOf } from '../build.js';
import { outlineOf } from '../dom.js';
import type { Answer } from './worker.js';

const NAMES = ['tagwright JSX', 'Hono JSX', 'React', 'Preact'];
const [SLICE, WARM_UP_ROUNDS, ROUNDS] = [15, 4, 9];
const RULES = Array.from({ length: 200 }, (_, index) => `.card-${index} { color: #123; margin: 0 }`).join(
  '\n',
);

function start(name: string, script: string): Worker {
  const { kind, jsx, edit = (source) => source, finish } = CONTESTANTS[name] as Contestant;
  const spelling = sourceOf(`shapes/${kind === 'ours' ? 'ours' : 'theirs'}.tsx`).replace(
    '`RULES',
    `\`${RULES}`,
  );
  const path = compile(`spelling-${name}`, spelling, jsx);
  const shapes = sourceOf('shapes/shapes.tsx').replace("'./spelling.js'", JSON.stringify(path));
  return new Worker(script, compile(`shapes-${name}`, edit(shapes) + finish, jsx));
}

export async function compareShapes(group: 'guarded' | 'others'): Promise<void> {
  const script = compile('shapes-worker', sourceOf('shapes/worker.ts'));
  const workers = NAMES.map((name) => start(name, script));
  const askAll = async (shape: string, duration: number): Promise<Answer[]> => {
    const answers: Answer[] = [];
    for (const worker of workers) answers.push(await worker.ask({ shape, duration }));
    return answers;
  };
  const shapes = ((await askAll('', 0))[0] as Answer).names[group === 'guarded' ? 0 : 1];
  const times = new Map(shapes.map((shape) => [shape, [] as number[][]]));
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++)
    for (const shape of shapes) {
      const answers = await askAll(shape, SLICE);
      if (round >= 0) times.get(shape)?.push(answers.map(({ microseconds = Infinity }) => microseconds));
    }

  const rows: string[][] = [];
  const medians: number[] = [];
  for (const [shape, rounds] of times) {
    const [ours, ...theirs] = (await askAll(shape, 0)).map(({ markup }) => markup && outlineOf(markup));
    const typical = (index: number): number => median(rounds.map((round) => round[index] as number));
    const [rival] = theirs
      .flatMap((outline, index) => (outline === ours ? index + 1 : []))
      .sort((a, b) => typical(a) - typical(b));
    if (!ours || !rival) throw new Error(`No other renderer writes the same for ${shape}`);
    const ratios = rounds.map((round) => (round[rival] as number) / (round[0] as number));
    medians.push(median(ratios));
    rows.push([
      shape,
      typical(0).toFixed(1),
      `${typical(rival).toFixed(1)} (${NAMES[rival]})`,
      withSpread(ratios),
    ]);
  }
  for (const worker of workers) worker.stop();
  printTable(
    ['shape', 'µs', 'fastest other', 'speed'],
    [...rows, ['geometric mean', '', '', geometricMean(medians).toFixed(2)]],
  );
}
