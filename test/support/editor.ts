import { join } from 'node:path';
import { ts } from 'ts-morph';
import { ROOT } from './project.js';

const FILE = join(ROOT, 'test/editor-buffer.tsx').replaceAll('\\', '/');
const CURSOR = '‸';

let text = '';
let version = 0;

const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile).config,
  ts.sys,
  ROOT,
);

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => options,
  getDefaultLibFileName: () => join(ROOT, 'node_modules/typescript-5.9/lib/lib.d.ts'),
  getScriptFileNames: () => [FILE],
  getScriptVersion: (name) => (name === FILE ? String(version) : '0'),
  getScriptSnapshot: (name) => {
    const content = name === FILE ? text : ts.sys.readFile(name);
    return content === undefined ? undefined : ts.ScriptSnapshot.fromString(content);
  },
});

/** Types `code` into the editor. Returns where `‸` stood. */
function type(code) {
  text = code.replace(CURSOR, '');
  version++;
  return code.indexOf(CURSOR);
}

export function completions(code) {
  const position = type(code);
  return (
    service
      .getCompletionsAtPosition(FILE, position, {})
      ?.entries.map(({ name }) => name.replace(/^"|"$/g, '')) ?? []
  );
}

export function hover(code) {
  const position = type(code);
  const info = service.getQuickInfoAtPosition(FILE, position);
  return {
    text: ts.displayPartsToString(info?.documentation),
    tags: info?.tags?.map(({ name }) => name) ?? [],
  };
}

/** The compile errors, with lines counted from 0. */
export function errors(code) {
  type(code);
  return [...service.getSyntacticDiagnostics(FILE), ...service.getSemanticDiagnostics(FILE)].map((error) => ({
    line: error.file.getLineAndCharacterOfPosition(error.start).line,
    at: text.slice(error.start, error.start + error.length),
    message: ts.flattenDiagnosticMessageText(error.messageText, '\n'),
  }));
}
