import { geometricMean, median, printTable, Worker, withSpread } from '../measure.js';
import { CONTESTANTS, compile, compileContestant, sourceOf } from './build.js';
import { PAGES, type Variant } from './data.js';
import { domOf } from './dom.js';
import type { Answer } from './worker.js';

/** Short, so that a slow spell of the machine falls on all contestants of a round alike. */
const SLICE = 30;
const WARM_UP_ROUNDS = 8;
const ROUNDS = 9;
/** The compiler decides differently from one process to the next, so the rounds are run in several sets of processes. */
const GENERATIONS = 3;
const NAMES = Object.keys(CONTESTANTS);

/** Microseconds by contestant, then by page. */
type Round = Record<string, number[]>;

/** Written once, since a process that is starting may be reading it. */
const WORKER = compile('worker', sourceOf('worker.ts'));

const start = (name: string): Worker => new Worker(WORKER, compileContestant(name));

async function expectSameDom(workers: ReadonlyMap<string, Worker>, variant: Variant): Promise<void> {
  let expected: string | undefined;
  for (const [name, worker] of workers) {
    const { markup = '' } = await worker.ask<Answer>({ ...variant, duration: 0 });
    const dom = domOf(markup);
    expected ??= dom;
    if (dom !== expected) throw new Error(`${name} gives another DOM for ${variant.page}`);
  }
}

/** Starts a process for each contestant, and lets them take turns. */
async function runRounds(alphabet: Variant['alphabet']): Promise<Round[]> {
  const workers = new Map(NAMES.map((name) => [name, start(name)]));
  const variants = PAGES.map((page) => ({ page, alphabet, scale: 1 }));
  for (const variant of variants) await expectSameDom(workers, variant);
  const rounds: Round[] = [];
  while (rounds.length < WARM_UP_ROUNDS + ROUNDS) {
    const round: Round = Object.fromEntries(NAMES.map((name) => [name, []]));
    for (const variant of variants) {
      for (const [name, worker] of workers)
        round[name]?.push((await worker.ask<Answer>({ ...variant, duration: SLICE })).microseconds);
    }
    rounds.push(round);
  }
  for (const worker of workers.values()) worker.stop();
  return rounds.slice(WARM_UP_ROUNDS);
}

export async function compareSpeed(alphabet: Variant['alphabet']): Promise<void> {
  const rounds: Round[] = [];
  for (let count = 0; count < GENERATIONS; count++) rounds.push(...(await runRounds(alphabet)));
  const timeIn = (round: Round, name: string, page: number): number => round[name]?.[page] as number;
  const typical = (name: string, page: number): number =>
    median(rounds.map((round) => timeIn(round, name, page)));
  printTable(
    [`µs a page, ${alphabet}`, ...PAGES],
    NAMES.map((name) => [
      name,
      ...PAGES.map((title, page) => typical(name, page).toFixed(title === 'fragment' ? 2 : 0)),
    ]),
  );

  const ofKind = (kind: string): string[] => NAMES.filter((name) => CONTESTANTS[name]?.kind === kind);
  const row = (name: string, kind: string): string[] => {
    const rivals = PAGES.map(
      (_, page) => ofKind(kind).sort((a, b) => typical(a, page) - typical(b, page))[0] as string,
    );
    const ratios = rounds.map((round) =>
      rivals.map((rival, page) => timeIn(round, rival, page) / timeIn(round, name, page)),
    );
    return [
      `${name} / ${ofKind(kind).length === 1 ? kind : `fastest ${kind}`}`,
      ...PAGES.map((_, page) => withSpread(ratios.map((round) => round[page] as number))),
      withSpread(ratios.map(geometricMean)),
    ];
  };
  const rivalKinds = ['builder', 'template', 'baseline'];
  printTable(
    [`speed, ${alphabet}`, ...PAGES, 'geometric mean'],
    [
      ...ofKind('ours').flatMap((name) => rivalKinds.map((kind) => row(name, kind))),
      row('baseline', 'builder'),
    ],
  );
}

/** Time and memory at 1, 10 and 100 times the size, each in a new process, beside the baseline's. */
export async function measureGrowth(): Promise<void> {
  const rows: string[][] = [];
  for (const page of PAGES.filter((name) => name !== 'fragment' && name !== 'application')) {
    for (const name of ['tagwright', 'compiled', 'baseline']) {
      const cells = [`${page}, ${name}`];
      for (const scale of [1, 10, 100]) {
        const [worker, answers] = [start(name), [] as Answer[]];
        while (answers.length < 5)
          answers.push(await worker.ask({ page, scale, alphabet: 'Unicode', duration: 300 }));
        worker.stop();
        const time = median(answers.map(({ microseconds }) => microseconds)) / 1000;
        cells.push(`${time.toFixed(time < 10 ? 2 : 0)} ms, ${answers.at(-1)?.megabytes.toFixed(0)} MB`);
      }
      rows.push(cells);
    }
  }
  printTable(['time, and peak memory above idle', '1x', '10x', '100x'], rows);
}
