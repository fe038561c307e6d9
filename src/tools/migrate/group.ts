// Moves the modules under one configuration.

import { dirname, resolve } from 'node:path';
import { readSourceText } from '../source/files.js';
import { plainSpecifier } from '../source/jsx-libraries.js';
import { Packages } from '../source/packages.js';
import type { Project } from '../source/project.js';
import { parseSource } from '../source/source.js';
import { startOf } from '../source/syntax.js';
import type { BuildSettings } from './build-settings.js';
import type { JsxConfig } from './config.js';
import type { KeptModules } from './kept.js';
import { rewriteModule } from './module.js';
import { addPragma } from './pragmas.js';
import { homesOfNeeds, meetNeed, type Needy } from './program.js';
import { type PlannedFile, type Remark, Rewrite } from './rewrite.js';
import type { Survey } from './survey.js';

interface Planned extends PlannedFile, Needy {
  readonly survey: Survey;
  readonly renderers: readonly { readonly offset: number; readonly isNested: boolean }[];
}

type Try = <Result>(path: string, work: () => Result) => Result | undefined;

export class Group {
  /** The configuration is changed to name tagwright. If it is not, each moved file gets a pragma. */
  readonly switches: boolean;
  readonly #packages = new Packages();
  readonly #isAsync: boolean;

  constructor(
    readonly surveys: readonly Survey[],
    readonly config: JsxConfig | undefined,
    isWhole: boolean,
    private readonly kept: KeptModules,
  ) {
    this.switches = isWhole && config?.importSource !== undefined && !config.isForBrowser;
    if (this.switches) config?.switchToOurs();
    if (this.switches || this.moved.length > 0) config?.noteResolution();
    this.#isAsync = !isWhole || surveys.some(({ isAsync }) => isAsync);
  }

  /** The modules whose JSX changes its library. */
  get moved(): Survey[] {
    return this.surveys.filter((each) => each.library && each.hasJsx && !this.kept.has(each));
  }

  /** The files that keep their library, and have no pragma to say so. */
  get relyingOnOldSettings(): string[] {
    const relies = (each: Survey): boolean => each.hasJsx && !each.hasPragma && this.kept.has(each);
    return this.switches ? [] : this.surveys.filter(relies).map(({ path }) => path);
  }

  #honoRangeFor(path: string): unknown {
    return this.#packages
      .above(dirname(resolve(path)), 'package.json')
      .map(([file]) => ({ hono: undefined, ...file.dependencies, ...file.devDependencies }).hono)
      .find(Boolean);
  }

  #usesHono({ library, source }: Rewrite): boolean {
    return (
      library?.name === 'Hono' ||
      source.program.body.some(
        (node) => node.type === 'ImportDeclaration' && /\bhono\b/.test(plainSpecifier(node.source.value)),
      ) ||
      this.#honoRangeFor(source.path) !== undefined
    );
  }

  #plan(survey: Survey, project: Project, settings: BuildSettings, needs: readonly string[] = []): Planned {
    const { path, library } = survey;
    const { config, switches } = this;
    const source = project.open(path, readSourceText('tagwright', path, { fatal: true }));
    const rewrite = new Rewrite(source, project, library, {
      mayBeAsync: this.#isAsync,
      hasHono3: /^\D*3\./.test(`${this.#honoRangeFor(path)}`),
    });
    const isMoved = !this.kept.has(survey);
    rewrite.notes.push(...this.kept.notesFor(survey));
    if (library && survey.hasJsx && !survey.hasPragma) {
      const left = settings.leftAbove(path);
      const isClassic = (!switches && config?.isClassic) || left === 'factory';
      if (isMoved && (!switches || left)) addPragma(source, rewrite.edits, 'tagwright', isClassic);
      if (!isMoved && switches) addPragma(source, rewrite.edits, config?.importSource as string, false);
    }
    if (isMoved) rewriteModule(rewrite, this.#usesHono(rewrite));
    for (const need of needs) meetNeed(rewrite, need);
    settings.applyTo(path, rewrite);
    const edits = rewrite.finish();
    // What cannot be parsed must not be written.
    if (edits.changes().length > 0) parseSource(path, edits.edited());
    return {
      path,
      edits,
      notes: rewrite.notes,
      isMoved,
      library,
      formerImportSource: switches && !survey.hasPragma ? config?.importSource : undefined,
      survey,
      needs: rewrite.needs,
      hasLayout: source.scopes.intrinsicNames.has('html'),
      renderers: rewrite.renderers.map(({ call, isNested }) => ({ offset: startOf(call), isNested })),
    };
  }

  move(project: Project, settings: BuildSettings, attempt: Try): PlannedFile[] {
    const plan = (survey: Survey, needs?: string[]): Planned | [] =>
      attempt(survey.path, () => this.#plan(survey, project, settings, needs)) ?? [];
    const first = this.surveys.flatMap((survey) => plan(survey));
    const homes = homesOfNeeds(
      first,
      this.surveys.flatMap(({ needsMet }) => needsMet),
    );
    const files = first.flatMap((file) => (homes.has(file) ? plan(file.survey, homes.get(file)) : file));
    if (files.every(({ renderers }) => renderers.every(({ isNested }) => isNested)))
      for (const { renderers, notes } of files)
        for (const { offset } of renderers)
          notes.push({
            offset,
            message:
              'renderer adds no doctype, and no renderer around this one was found. Write doctype() in the outermost layout',
          });
    const said = new Set<string>();
    const isNew = ({ message, isGeneral }: Remark): boolean =>
      !isGeneral || (!said.has(message) && !!said.add(message));
    return files.map((file) => ({ ...file, notes: file.notes.filter(isNew) }));
  }
}
