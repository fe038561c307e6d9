// The option `check` of the Vite plugin. The checker is slow to load, so that waits until it is needed.

import type { DevChecks } from './dev-checks.js';
import type { DevServer, ResolvedConfig } from './host.js';

export class ViteChecks {
  /** It stays unset under vitest. */
  #config: ResolvedConfig | undefined;
  /** On a restart, Vite makes the new server before it closes the old one. The oldest comes first. */
  readonly #running: DevChecks[] = [];

  /** Takes the place of the compiler for the modules that the dev server runs. */
  get mark(): DevChecks['writings']['mark'] | undefined {
    return this.#running.at(-1)?.writings.mark;
  }

  configResolved(config: ResolvedConfig): void {
    // The variable VITEST would also be set in a dev server that a test starts.
    if (!config.plugins.some(({ name }) => /^vitest(:|$)/.test(name))) this.#config = config;
  }

  async configureServer(server: DevServer): Promise<void> {
    if (this.#config) this.#running.push(new (await import('./dev-checks.js')).DevChecks(server));
  }

  async buildStart(): Promise<void> {
    if (this.#config?.command !== 'build') return;
    const message = await (await import('./build-check.js')).checkForBuild(this.#config);
    // The stack would show only our own code.
    if (message) throw Object.assign(new Error(message), { stack: '' });
  }

  close(): void {
    this.#running.shift()?.close();
  }
}
