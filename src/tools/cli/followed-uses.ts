// The line of the summary that says how many uses of components were followed.

import type { Checked } from './check-file.js';
import { counted } from './command.js';

const MAX_PACKAGES = 3;

const countIn = (counts: Map<string, number>, key: string): unknown =>
  counts.set(key, (counts.get(key) ?? 0) + 1);
const mostFirst = (counts: Map<string, number>): [string, number][] =>
  [...counts].sort(([, a], [, b]) => b - a);

export class FollowedUses {
  #all = 0;
  #followed = 0;
  #unread = 0;
  readonly #byPackage = new Map<string, number>();
  readonly #byKey = new Map<string, number>();

  add({ uses = [], isJsxRead }: Checked): void {
    this.#all += uses.length;
    if (!isJsxRead) this.#unread += uses.length;
    for (const { isFollowed, hiddenBy } of uses) {
      this.#followed += Number(isFollowed);
      if (!hiddenBy) continue;
      countIn(this.#byPackage, hiddenBy.name);
      countIn(this.#byKey, hiddenBy.key);
    }
  }

  /** `undefined` if all were followed. */
  get line(): string | undefined {
    if (this.#followed === this.#all) return undefined;
    const share = Math.floor((100 * this.#followed) / this.#all);
    const sentences = [`Followed ${this.#followed} of ${counted(this.#all, 'component use')} (${share}%).`];
    if (this.#unread > 0) sentences.push(`JSX that was not read hides ${this.#unread}.`);
    const packages = mostFirst(this.#byPackage).slice(0, MAX_PACKAGES);
    const commonest = mostFirst(this.#byKey).find(([key]) => key.startsWith(packages[0]?.[0] ?? ''));
    if (commonest)
      sentences.push(
        `The packages that hide the most: ${packages.map(([name, count]) => `${name} (${count})`).join(', ')}.`,
        `Name their elements in tagwright.json, as in "components": { ${JSON.stringify(commonest[0])}: "ELEMENT" }.`,
      );
    return sentences.join(' ');
  }
}
