// Checks one file, under the settings that hold for it.

import { dirname } from 'node:path';
import { checkMarkup } from '../check/markup/check-markup.js';
import { type RuleOptions, ruleOptionsOf } from '../check/options.js';
import { type Slip, slipsIn } from '../check/silences.js';
import type { SourceChecker } from '../check/source/check-source.js';
import type { ComponentUse } from '../check/source/packages/uses.js';
import type { ProblemOfUse } from '../check/source/shared-faults.js';
import type { FileSettings, SettingsFiles } from '../settings/settings.js';
import { readSourceText, SOURCE_FILE } from '../source/files.js';
import type { Project } from '../source/project.js';
import type { Flags } from './command.js';
import { PAGE } from './files.js';
import { explainMissingBinary } from './missing-binary.js';

export interface Checked {
  readonly file: string;
  readonly text: string;
  /** A page that was read as XML. */
  readonly isXml?: boolean;
  readonly problems: readonly ProblemOfUse[];
  /** It has the JSX of a library that was not read. */
  readonly hasUnreadJsx?: boolean;
  /** Its uses of components, and whether they stand in JSX that was read. */
  readonly uses?: readonly ComponentUse[];
  readonly isJsxRead?: boolean;
  readonly slips?: readonly Slip[];
  /** For each fault that the source shows, silenced or not, its `faultKeyOf`. They are given only on request. */
  readonly faultKeys?: readonly string[];
}

function explained<Result>(file: string, check: () => Result): Result {
  try {
    return check();
  } catch (cause) {
    const { message } = cause as Error;
    const reason = message.startsWith(`${file}:`) ? message : `${file}: ${message}`;
    throw new Error(`tagwright cannot check ${reason}`, { cause });
  }
}

/** These are slow to load, so they are loaded only once there is a source file to check. */
const loadSourceModules = () =>
  Promise.all([
    import('../source/limits.js'),
    import('../source/project.js'),
    import('../check/source/check-source.js'),
  ]).catch(explainMissingBinary);

/** It remembers the files that it has read, so make a new one after fixes are written. */
export class FileChecker {
  readonly #readers = new Map<FileSettings, [Project, SourceChecker]>();
  #sourceModules: ReturnType<typeof loadSourceModules> | undefined;

  constructor(
    private readonly flags: Flags,
    private readonly settings: SettingsFiles,
    private readonly wants: { readonly faultKeys?: boolean } = {},
  ) {}

  /** A flag adds to the settings. */
  optionsUnder(settings: FileSettings): RuleOptions {
    const { ignore = [], accessibility } = this.flags;
    return ruleOptionsOf('tagwright', {
      ...settings,
      ignore: [...(settings.ignore ?? []), ...ignore],
      accessibility: accessibility ?? settings.accessibility,
    });
  }

  async #checkSource(file: string, settings: FileSettings): Promise<Checked> {
    this.#sourceModules ??= loadSourceModules();
    const [{ isTooLarge, mayHoldViews }, { Project }, { SourceChecker }] = await this.#sourceModules;
    if (!this.#readers.has(settings)) {
      const project = new Project({
        allJsx: this.flags['all-jsx'] ?? settings.allJsx,
        components: settings.components,
      });
      this.#readers.set(settings, [project, new SourceChecker(project, this.optionsUnder(settings))]);
    }
    const [project, checker] = this.#readers.get(settings) as [Project, SourceChecker];
    const text = readSourceText('tagwright', file);
    // A script of data needs no checking, however large it is.
    if (isTooLarge(text) && !mayHoldViews(text)) return { file, text, problems: [] };
    return explained(file, () => {
      const source = project.open(file, text);
      const hasUnreadJsx = project.passesOverJsx(source);
      const slips = slipsIn(source.comments, source.locate);
      const [problems, uses] = [checker.check(source), checker.usesIn(source)];
      const isJsxRead = uses.length > 0 && project.jsxOf(source) !== undefined;
      return {
        file,
        text,
        problems,
        hasUnreadJsx,
        slips,
        uses,
        isJsxRead,
        ...(this.wants.faultKeys && { faultKeys: checker.faultKeysIn(source) }),
      };
    });
  }

  /** `-` is standard input. An error names the file and the cause. */
  async check(path: string): Promise<Checked> {
    const file = path === '-' ? '<stdin>' : path;
    const settings = this.settings.in(dirname(path));
    if (SOURCE_FILE.test(path)) return this.#checkSource(path, settings);
    const { readPage } = await import('../../markup/files/read-page.js');
    const { markup, isXml } = await readPage('tagwright', file, path === '-' ? process.stdin : undefined);
    if (path !== '-' && !PAGE.test(path))
      throw new Error(
        `tagwright cannot check ${file}: its name is not that of HTML, TypeScript or JavaScript`,
      );
    const slips: Slip[] = [];
    const problems = explained(file, () =>
      checkMarkup(
        markup,
        this.optionsUnder(settings),
        isXml,
        file,
        (slip) => slips.push(slip),
        path !== '-' && !isXml,
      ),
    );
    return { file, text: markup, isXml, problems, slips };
  }
}
