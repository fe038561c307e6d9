// Runs the checks in Vite's dev server: of the source at each save, and of each HTML response once it is sent.

import type { IncomingMessage, ServerResponse } from 'node:http';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { attempt } from '../../runtime/core/values/errors.js';
import { PAGE } from '../cli/files.js';
import { SOURCE_FILE } from '../source/files.js';
import { type Captured, capture } from './capture.js';
import type { DevServer } from './host.js';
import { Overlay, type PageLoad } from './overlay.js';
import { PageChecker } from './page-checker.js';
import { reportsFor } from './page-reports.js';
import { failureOf, isError, log, type Notice, shortPath } from './report.js';
import { isConfiguration, Sources } from './sources.js';
import { Writings } from './writings.js';

/** An editor may save in several steps, or several files at once. */
const SETTLE_MS = 30;

/** Browsers send `Sec-Fetch-Dest` only to localhost and over HTTPS. */
function isPageLoad({ headers }: IncomingMessage): boolean {
  const destination = headers['sec-fetch-dest'];
  return destination
    ? destination === 'document'
    : !headers['hx-request'] && /html/.test(headers.accept ?? '');
}

export class DevChecks {
  readonly writings = new Writings();
  readonly #sources: Sources;
  readonly #pages = new PageChecker();
  readonly #overlay = new Overlay();
  /** The checks run one after another, so a response is compared with the source that is on disk. */
  #queue: Promise<unknown> = Promise.resolve();
  readonly #saved = new Set<string>();
  /** The problems of pages that the terminal has shown since the source last changed, with the page that had each. */
  readonly #said = new Map<string, string>();
  /** The pages that have had problems, each with the count of `#changes` at that time. */
  readonly #troubled = new Map<string, number>();
  #changes = 0;

  constructor(private readonly server: DevServer) {
    const { config, watcher, ws, middlewares } = server;
    this.#sources = new Sources(config);
    this.#later(() => this.#checkSource());
    const folder = attempt(() => this.#sources.settings.in(config.root).folder);
    if (folder) watcher.add(['tagwright.json', 'tagwright-baseline.json'].map((name) => join(folder, name)));
    for (const event of ['add', 'change', 'unlink'] as const)
      watcher.on(event, (path) => this.#onChange(resolve(path)));
    watcher.on('unlink', (path) => this.writings.forget(resolve(path)));
    ws.on('connection', (socket) => {
      this.#overlay.connect(socket);
      this.#later(() => this.#overlay.update());
    });
    middlewares.use((request, response, next) => {
      if (!/^\/(@|__)/.test(request.url ?? '')) this.#watch(request, response);
      next();
    });
  }

  close(): void {
    this.#sources.isClosed = true;
    this.writings.close();
    this.#pages.close();
  }

  /** A failure of a check must not stop the server. */
  #later(job: () => unknown): void {
    this.#queue = this.#queue
      .then(() => this.#sources.isClosed || job())
      .catch((error: Error) => log(this.server.config.logger, [failureOf(error)]));
  }

  #onChange(path: string): void {
    this.#changes++;
    const isRead = SOURCE_FILE.test(path) || PAGE.test(path) || isConfiguration(path);
    if (!isRead || this.#sources.isOutput(path)) return;
    if (this.#saved.size === 0)
      this.#later(async () => {
        await setTimeout(SETTLE_MS);
        const saved = [...this.#saved];
        this.#saved.clear();
        await this.#checkSource(saved);
      });
    this.#saved.add(path);
  }

  async #checkSource(saved?: readonly string[]): Promise<void> {
    const { logger } = this.server.config;
    const [before, hadFailures] = [this.#sources.reports, this.#sources.failures.length > 0];
    const checked = await this.#sources.update(saved);
    if (this.#sources.isClosed) return;
    const { reports, failures } = this.#sources;
    // A file that was not checked may have gained or lost a fault that its uses share.
    const isChanged = (path: string): boolean => before.get(path)?.length !== reports.get(path)?.length;
    const shown = new Set([...checked, ...[...before.keys(), ...reports.keys()].filter(isChanged)]);
    const reportsIn = (paths: Iterable<string>): Notice[] =>
      [...paths].flatMap((path) => reports.get(path) ?? []);
    log(logger, [...failures, ...reportsIn(shown)]);

    const mended = [...shown].filter((path) => before.has(path) && !reports.has(path)).map(shortPath);
    if (hadFailures && failures.length === 0) mended.unshift('the settings');
    if (mended.length > 0) logger.info(`tagwright: no problems now in ${mended.join(', ')}.`);
    const others = [...reports.keys()].filter((path) => !shown.has(path));
    const failing = others.filter((path) => reports.get(path)?.some(isError)).map(shortPath);
    if (failing.length > 0)
      logger.info(
        `tagwright: errors remain in ${failing.slice(0, 5).join(', ')}${failing.length > 5 ? ' and others' : ''}.`,
      );

    // Vite shows a syntax error itself, if a page needs that file.
    const errors = reportsIn([...shown, ...others]).filter((each) => each.at && isError(each));
    this.#overlay.sourceErrors = [...failures, ...errors];
    if (saved) {
      this.#said.clear();
      for (const load of this.#overlay.openLoads) load.errors.clear();
    }
    this.#overlay.update(saved !== undefined);
  }

  #watch(request: IncomingMessage, response: ServerResponse): void {
    const address = request.method === 'GET' ? `${request.url}` : `${request.method} ${request.url}`;
    const load = isPageLoad(request) ? this.#overlay.startLoad() : undefined;
    const since = this.writings.hold();
    capture(request, response, (captured) => {
      if (load) load.hasFailed = response.statusCode >= 500;
      this.#later(async () => {
        try {
          if (captured) this.#show(address, await this.#reportsOf(address, captured, since), load);
        } finally {
          this.writings.release(since);
        }
      });
    });
  }

  async #reportsOf(
    address: string,
    { isXml, read }: Captured,
    since: number,
  ): Promise<Map<string, Notice> | undefined> {
    if (this.#sources.failures.length > 0) return undefined;
    try {
      const options = this.#sources.settings.in(this.server.config.root);
      const checked = await this.#pages.check({ sent: read(), isXml, options });
      return reportsFor({ ...checked, address, since }, this.#sources, () => this.writings.all);
    } catch (error) {
      const message = `tagwright cannot check ${address}: ${(error as Error).message}`;
      return new Map([[message, { severity: 'warning', message }]]);
    }
  }

  #show(address: string, reports: Map<string, Notice> | undefined, load: PageLoad | undefined): void {
    if (!reports) return;
    const { logger } = this.server.config;
    if (reports.size > 0) this.#troubled.set(address, this.#changes);
    else if ((this.#troubled.get(address) ?? Infinity) < this.#changes) {
      this.#troubled.delete(address);
      for (const [key, where] of this.#said) if (where === address) this.#said.delete(key);
      logger.info(`tagwright: no problems now in the response to ${address}.`);
    }
    for (const [key, report] of reports) {
      if (this.#said.has(key)) continue;
      this.#said.set(key, address);
      log(logger, [report]);
    }
    const errors = [...reports.values()].filter(isError);
    for (const each of load ? [load] : this.#overlay.openLoads)
      if (errors.length > 0) each.errors.set(address, errors);
      else each.errors.delete(address);
    this.#overlay.update();
  }
}
