// Two versions of TypeScript as an editor drives them. Each runs in a new process, whose start is not timed.

import { type ChildProcess, fork, spawn } from 'node:child_process';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  IPCMessageReader,
  IPCMessageWriter,
  type MessageConnection,
} from 'vscode-jsonrpc/node';
import { ROOT } from './project.js';

export interface Answer {
  milliseconds: number;
  completions: string[];
  errors: string[];
}

export interface Editor {
  /** Replaces the file's text, completes at the offset `cursor`, and checks the file. The first edit loads the project. */
  edit(text: string, cursor: number): Promise<Answer>;
  close(): void;
}

/** Listens until the process ends, and then fails the requests that it has not answered. */
function listen(connection: MessageConnection, child: ChildProcess): void {
  child.on('exit', () => connection.dispose());
  connection.listen();
}

/** TypeScript 5.9's language service. */
export async function languageService(file: string): Promise<Editor> {
  const child = fork(fileURLToPath(new URL('language-service.ts', import.meta.url)), [file]);
  const connection = createMessageConnection(new IPCMessageReader(child), new IPCMessageWriter(child));
  listen(connection, child);
  return {
    edit: (text, cursor) => connection.sendRequest('edit', { text, cursor }),
    close: () => child.kill(),
  };
}

/** The `severity` of a diagnostic that is an error. */
const ERROR = 1;

/** TypeScript 7's language server, over the Language Server Protocol. */
export async function languageServer(file: string): Promise<Editor> {
  const child = spawn(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc'), '--lsp', '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const connection = createMessageConnection(child.stdout, child.stdin);
  // The server registers capabilities, and waits for the reply.
  connection.onRequest(() => null);
  listen(connection, child);
  const rootUri = pathToFileURL(dirname(file)).href;
  await connection.sendRequest('initialize', { processId: process.pid, rootUri, capabilities: {} });
  await connection.sendNotification('initialized', {});

  const uri = pathToFileURL(file).href;
  let version = 0;
  const setText = (text: string): Promise<void> =>
    ++version === 1
      ? connection.sendNotification('textDocument/didOpen', {
          textDocument: { uri, version, languageId: 'typescriptreact', text },
        })
      : connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        });

  return {
    async edit(text, cursor) {
      const lines = text.slice(0, cursor).split('\n');
      const position = { line: lines.length - 1, character: lines.at(-1)?.length };
      const start = performance.now();
      await setText(text);
      const completions = await connection.sendRequest<{ items: { label: string }[] } | null>(
        'textDocument/completion',
        { textDocument: { uri }, position },
      );
      const diagnostics = await connection.sendRequest<{ items: { severity: number; message: string }[] }>(
        'textDocument/diagnostic',
        { textDocument: { uri } },
      );
      return {
        milliseconds: performance.now() - start,
        // The label of an optional attribute ends in a question mark.
        completions: completions?.items.map(({ label }) => label.replace(/\?$/, '')) ?? [],
        errors: diagnostics.items.filter(({ severity }) => severity === ERROR).map(({ message }) => message),
      };
    },
    // A signal would reach only the script that starts the server.
    close: () => child.stdin.end(),
  };
}
