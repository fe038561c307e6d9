// What the checks use of Vite. It is spelt out, so that Vite need not be installed.

import type { IncomingMessage, ServerResponse } from 'node:http';

export type Logger = Record<'info' | 'warn' | 'error', (message: string) => void>;

interface WithOutDir {
  readonly build?: { readonly outDir?: string };
}

export interface ResolvedConfig extends WithOutDir {
  readonly root: string;
  readonly command: 'serve' | 'build';
  readonly plugins: readonly { readonly name: string }[];
  readonly environments?: Readonly<Record<string, WithOutDir>>;
  readonly logger: Logger;
}

/** The connection to one open page. */
export interface Socket {
  send(message: string): void;
  on(event: 'close', listener: () => void): unknown;
}

export interface DevServer {
  readonly config: ResolvedConfig;
  readonly watcher: {
    add(paths: string[]): unknown;
    on(event: 'add' | 'change' | 'unlink', listener: (path: string) => void): unknown;
  };
  readonly ws: { on(event: 'connection', listener: (socket: Socket) => void): unknown };
  readonly middlewares: {
    use(handle: (request: IncomingMessage, response: ServerResponse, next: () => void) => void): unknown;
  };
}
