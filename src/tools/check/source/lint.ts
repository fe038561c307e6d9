// The lint rule, for ESLint and for linters that load its plugins.

import { Project } from '../../source/project.js';
import { parseSource, type Source, sourceOf } from '../../source/source.js';
import { expectRules } from '../problem.js';
import { SourceChecker } from './check-source.js';

/** What the rule uses of ESLint's context. */
interface RuleContext {
  readonly filename: string;
  readonly options: readonly { ignore?: unknown }[];
  readonly sourceCode: {
    readonly text: string;
    readonly ast: Source['program'];
    getAllComments(): { value: string; range: [number, number] }[];
    getLocFromIndex(offset: number): { line: number; column: number };
  };
  report(problem: { message: string; loc: { line: number; column: number } }): void;
}

/** Spelt out, so that the types need no linter to be installed. */
interface Plugin {
  meta: { name: string };
  rules: { 'valid-html': { meta: object; create(context: object): { Program(): void } } };
  configs: {
    recommended: {
      name: string;
      plugins: Record<string, object>;
      rules: { 'tagwright/valid-html': 'error' };
    };
  };
}

const MAX_KEPT = 500;
const kept = new Map<string, Source>();

/** An editor lints for hours, so an imported file is read each time. It is parsed again only if it has changed. */
function parseIfChanged(path: string, text: string): Source {
  const earlier = kept.get(path);
  const source = earlier?.text === text ? earlier : parseSource(path, text);
  kept.delete(path);
  kept.set(path, source);
  if (kept.size > MAX_KEPT) kept.delete(kept.keys().next().value as string);
  return source;
}

function lint(context: RuleContext): void {
  const { filename, options, sourceCode } = context;
  const ignore = expectRules('tagwright/valid-html', options[0]?.ignore ?? []);
  const comments = sourceCode
    .getAllComments()
    .map(({ value, range }) => ({ value, start: range[0], end: range[1] }));
  const source = sourceOf(filename, sourceCode.text, sourceCode.ast, comments);
  const report = (message: string, offset: number): void =>
    context.report({ message, loc: sourceCode.getLocFromIndex(offset) });
  try {
    for (const { rule, severity, message, offset } of new SourceChecker(new Project(parseIfChanged)).check(
      source,
      ignore,
    ))
      report(`${severity === 'warning' ? 'Warning: ' : ''}${message} (${rule})`, offset);
  } catch (error) {
    // A broken tsconfig.json must not stop the other rules.
    report(`tagwright cannot check this file: ${(error as Error).message}`, 0);
  }
}

export const plugin: Plugin = {
  meta: { name: 'tagwright' },
  rules: {
    'valid-html': {
      meta: {
        type: 'problem',
        docs: { description: 'Tag calls and JSX must give valid HTML' },
        schema: [
          {
            type: 'object',
            properties: { ignore: { type: 'array', items: { type: 'string' } } },
            additionalProperties: false,
          },
        ],
      },
      create: (context) => ({ Program: () => lint(context as RuleContext) }),
    },
  },
  configs: {
    recommended: { name: 'tagwright/recommended', plugins: {}, rules: { 'tagwright/valid-html': 'error' } },
  },
};
plugin.configs.recommended.plugins.tagwright = plugin;
