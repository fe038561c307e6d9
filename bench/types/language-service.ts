// A process that holds TypeScript 5.9's language service for one file, and answers its parent's edits.

import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as TypeScript from 'typescript-5.9';
import { createMessageConnection, IPCMessageReader, IPCMessageWriter } from 'vscode-jsonrpc/node';
import type { Answer } from './editors.js';

// With `import`, Node would first scan the whole compiler for its exports.
const ts: typeof TypeScript = createRequire(import.meta.url)('typescript-5.9');

const file = process.argv[2] as string;
const folder = dirname(file);
const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
const open = { text: '', version: 0 };

const service = ts.createLanguageService({
  getCompilationSettings: () => options,
  getProjectVersion: () => String(open.version),
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => String(name === file ? open.version : 0),
  getScriptSnapshot(name) {
    const text = name === file ? open.text : ts.sys.readFile(name);
    return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
  },
  getCurrentDirectory: () => folder,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: ts.sys.fileExists,
  directoryExists: ts.sys.directoryExists,
  readFile: ts.sys.readFile,
});

const connection = createMessageConnection(new IPCMessageReader(process), new IPCMessageWriter(process));
connection.onRequest('edit', ({ text, cursor }: { text: string; cursor: number }): Answer => {
  open.text = text;
  open.version++;
  const start = performance.now();
  const completions = service.getCompletionsAtPosition(file, cursor, {});
  const errors = [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)];
  return {
    milliseconds: performance.now() - start,
    completions: completions?.entries.map(({ name }) => name) ?? [],
    errors: errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  };
});
connection.listen();
