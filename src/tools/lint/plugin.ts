// The lint rule, for ESLint and for linters that load its plugins.

import { dirname } from 'node:path';
import { ruleOptionsOf } from '../check/options.js';
import { expectRules } from '../check/problem.js';
import { SourceChecker, type SourceProblem } from '../check/source/check-source.js';
import { LIKELY_MISTAKES } from '../check/source/notes.js';
import { withSharedFaultsOnce } from '../check/source/shared-faults.js';
import { Baselines } from '../settings/baseline.js';
import { Exclusions } from '../settings/exclusions.js';
import { SettingsFiles } from '../settings/settings.js';
import { Project } from '../source/project.js';
import { RecentSources } from '../source/recent-sources.js';
import { parseSource, type Source, sourceOf } from '../source/source.js';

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
  report(problem: { message: string; loc: Record<'start' | 'end', { line: number; column: number }> }): void;
}

interface Fixer {
  replaceTextRange(range: [number, number], text: string): unknown;
}

type RuleName = 'valid-html' | 'likely-mistakes';
type LintRule = { meta: object; create(context: object): { Program(): void } };

/** Spelt out, so that the types need no linter to be installed. */
interface Plugin {
  meta: { name: string };
  rules: Record<RuleName, LintRule>;
  configs: {
    recommended: {
      name: string;
      plugins: Record<string, object>;
      rules: { 'tagwright/valid-html': 'error' };
    };
  };
}

const kept = new RecentSources();

/** An editor lints for hours, so an imported file is read each time. It is parsed again only if it has changed. */
function parseIfChanged(path: string, text: string): Source {
  const earlier = kept.get(path);
  return earlier?.text === text ? earlier : kept.set(path, parseSource(path, text));
}

let hasSaid = false;

/** This goes to standard error. As a lint report, it would fail builds that have passed so far. */
function sayThatJsxIsUnread(filename: string): void {
  if (!hasSaid)
    process.stderr.write(
      `tagwright does not check the JSX of ${JSON.stringify(filename)}, which is another library's. To check React, Preact, Hono or Kita, write { "allJsx": true } in tagwright.json. "allJsx": false ends this note.\n`,
    );
  hasSaid = true;
}

const checked = new WeakMap<object, SourceProblem[]>();

/** Both rules need the problems of a file, so they are remembered for its tree. */
function problemsIn({ filename, sourceCode }: RuleContext): SourceProblem[] {
  const comments = sourceCode
    .getAllComments()
    .map(({ value, range }) => ({ value, start: range[0], end: range[1] }));
  const check = (): SourceProblem[] => {
    const settings = new SettingsFiles().in(dirname(filename));
    if (new Exclusions().isExcluded(filename, settings)) return [];
    kept.trim();
    const project = new Project({
      allJsx: settings.allJsx,
      components: settings.components,
      parse: parseIfChanged,
    });
    const source = sourceOf(filename, sourceCode.text, sourceCode.ast, comments);
    if (settings.allJsx === undefined && project.passesOverJsx(source)) sayThatJsxIsUnread(filename);
    const found = new SourceChecker(project, ruleOptionsOf('tagwright.json', settings)).check(source);
    const baseline = new Baselines().in(dirname(filename), settings);
    const [problems = []] = withSharedFaultsOnce(
      [{ file: filename, problems: found }],
      (path, rule) => baseline.countsFor(path).get(rule) ?? 0,
    );
    return baseline.beyond(filename, problems);
  };
  const problems = checked.get(sourceCode.ast) ?? check();
  checked.set(sourceCode.ast, problems);
  return problems;
}

/** Offers an edit as a fix if it is certainly right, and otherwise as a suggestion. */
function offerOf(edit: SourceProblem['edit']): object {
  if (!edit) return {};
  const fix = (fixer: Fixer): unknown => fixer.replaceTextRange([edit.start, edit.end], edit.text);
  return edit.isCertain ? { fix } : { suggest: [{ desc: `Write ${edit.text}`, fix }] };
}

function lint(context: RuleContext, name: RuleName): void {
  const { options, sourceCode } = context;
  const ignore = expectRules(`tagwright/${name}`, options[0]?.ignore ?? []);
  const at = (offset: number) => sourceCode.getLocFromIndex(Math.min(offset, sourceCode.text.length));
  const report = (message: string, offset: number, length: number, edit?: SourceProblem['edit']): void =>
    context.report({ message, loc: { start: at(offset), end: at(offset + length) }, ...offerOf(edit) });
  try {
    for (const { rule, severity, message, offset, column, endColumn, edit } of problemsIn(context)) {
      if (ignore.has(rule) || LIKELY_MISTAKES.includes(rule) !== (name === 'likely-mistakes')) continue;
      report(
        `${severity === 'warning' && name === 'valid-html' ? 'Warning: ' : ''}${message} (${rule})`,
        offset,
        endColumn - column,
        edit,
      );
    }
  } catch (error) {
    // A broken configuration must not stop the other rules.
    report(`tagwright cannot check this file: ${(error as Error).message}`, 0, 1);
  }
}

const lintRule = (name: RuleName, description: string): LintRule => ({
  meta: {
    type: 'problem',
    docs: { description },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: { ignore: { type: 'array', items: { type: 'string' } } },
        additionalProperties: false,
      },
    ],
  },
  create: (context) => ({ Program: () => lint(context as RuleContext, name) }),
});

export const plugin: Plugin = {
  meta: { name: 'tagwright' },
  rules: {
    'valid-html': lintRule('valid-html', 'Tag calls and JSX must give valid HTML'),
    // A linter gives each rule one severity, so these warnings need a rule of their own.
    'likely-mistakes': lintRule(
      'likely-mistakes',
      'Views should not show a stray 0 or escaped tags, or repeat an id',
    ),
  },
  configs: {
    recommended: { name: 'tagwright/recommended', plugins: {}, rules: { 'tagwright/valid-html': 'error' } },
  },
};
plugin.configs.recommended.plugins.tagwright = plugin;
