import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';

/** Runs a project's `oxlint --lsp` until the test ends. The result puts a text in the file's buffer, and gives its diagnostics. */
export async function useLanguageServer(cwd, file) {
  const child = spawn(join(cwd, 'node_modules/.bin/oxlint'), ['--lsp'], {
    cwd,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const waiting = new Map();
  let unread = Buffer.alloc(0);
  child.stdout.on('data', (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    for (;;) {
      const [header, length] = /^Content-Length: (\d+).*?\r\n\r\n/s.exec(unread.toString('latin1')) ?? [];
      if (!header || unread.length < header.length + Number(length)) return;
      const { id, method, params, result } = JSON.parse(
        unread.subarray(header.length, header.length + Number(length)),
      );
      unread = unread.subarray(header.length + Number(length));
      waiting.get(method ?? id)?.(params ?? result);
    }
  });

  function send(message) {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }
  const next = (key) => new Promise((resolve) => waiting.set(key, resolve));

  const rootUri = pathToFileURL(cwd).href;
  const workspaceFolders = [{ uri: rootUri, name: 'project' }];
  send({ id: 1, method: 'initialize', params: { rootUri, workspaceFolders, capabilities: {} } });
  await next(1);
  send({ method: 'initialized', params: {} });

  let version = 0;
  return async (text) => {
    const textDocument = { uri: `${rootUri}/${file}`, version: ++version };
    send(
      version === 1
        ? {
            method: 'textDocument/didOpen',
            params: { textDocument: { ...textDocument, languageId: 'typescriptreact', text } },
          }
        : { method: 'textDocument/didChange', params: { textDocument, contentChanges: [{ text }] } },
    );
    return (await next('textDocument/publishDiagnostics')).diagnostics;
  };
}
