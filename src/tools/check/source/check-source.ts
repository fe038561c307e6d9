// Runs the rules over the views in a source file, and decides which of their faults are reported there.

import { realPathOf } from '../../source/files.js';
import { Importers } from '../../source/importers.js';
import type { Project } from '../../source/project.js';
import type { Source } from '../../source/source.js';
import { endOf, startOf } from '../../source/syntax.js';
import { findIn } from '../find.js';
import type { RuleOptions } from '../options.js';
import { rulesCoveredBy, withRepairs } from '../repaired-nesting.js';
import { type Silence, Silences, unusedProblem } from '../silences.js';
import type { Finding, WrittenNode } from '../tree.js';
import { faultsOfAllAlternatives } from './alternatives.js';
import { faultKeysOf, faultOf, homeOf, messageAtUse, type SourceFault } from './faults.js';
import type { Origin } from './follow/values.js';
import { extentOf, offsetOf, pathTo } from './locations.js';
import type { ComponentUse } from './packages/uses.js';
import { editFor } from './renaming.js';
import type { ProblemOfUse } from './shared-faults.js';
import { forEachView } from './views.js';

export interface SourceProblem extends ProblemOfUse {
  readonly offset: number;
  /** The attribute that it points at, as the user spelt it. */
  readonly attribute?: string;
}

interface Faults {
  readonly all: readonly SourceFault[];
  readonly keys: ReadonlySet<string>;
  readonly uses: readonly ComponentUse[];
}

const spanOf = ({ node }: Origin): string => `${startOf(node)}-${endOf(node)}`;
const keyOf = (rule: string, path: readonly Origin[]): string => `${rule} ${path.map(spanOf).join(' ')}`;

/** A file may be parsed twice, so a comment is identified by its number in the file. */
const silenceKey = ({ path }: Source, { index }: Silence): string => `${index} ${realPathOf(path)}`;

/** Checks the files of one project. */
export class SourceChecker {
  readonly #project: Project;
  readonly #faults = new WeakMap<Source, Faults>();
  readonly #silences = new WeakMap<Source, Silences>();
  readonly #usedSilences = new Set<string>();
  readonly #importers: Importers;

  constructor(
    project: Project,
    private readonly options: RuleOptions,
  ) {
    this.#project = project;
    this.#importers = new Importers(project);
  }

  #faultsOf(source: Source): Faults {
    const known = this.#faults.get(source);
    if (known) return known;
    const all: SourceFault[] = [];
    const find = (nodes: readonly WrittenNode[]): Finding[] =>
      withRepairs(nodes, findIn(nodes, this.options), this.options);
    const uses = forEachView(source, this.#project, this.options, (nodes, notes) => {
      for (const { origin, element = origin, ...note } of notes)
        all.push({ ...note, path: pathTo(origin), elementPath: pathTo(element) });
      const findings = find(nodes);
      findings.push(...faultsOfAllAlternatives(nodes, findings, find));
      for (const finding of findings) all.push(faultOf(finding));
    });
    const keys = all.flatMap((one) => rulesCoveredBy(one, this.options).map((rule) => keyOf(rule, one.path)));
    const faults = { all, keys: new Set(keys), uses };
    this.#faults.set(source, faults);
    return faults;
  }

  /** Whether a component has the fault by itself, so that it is reported there and not at each use. */
  #isFoundFurtherIn({ rule, path }: SourceFault): boolean {
    return path.some(
      ({ source }, index) => index > 0 && this.#faultsOf(source).keys.has(keyOf(rule, path.slice(index))),
    );
  }

  #silencesIn(source: Source): Silences {
    const silences = this.#silences.get(source) ?? new Silences(source.text, source.comments, source.locate);
    this.#silences.set(source, silences);
    return silences;
  }

  /** Whether the rule is off, or a comment silences the fault. Such a comment is noted as used. */
  #isSilenced({ rule, path, elementPath }: SourceFault): boolean {
    if (!this.options.isOn(rule)) return true;
    const covering = [...path, ...elementPath].flatMap((origin) => {
      const { source } = origin;
      return this.#silencesIn(source)
        .covering(rule, source.locate(offsetOf(origin)).line)
        .map((silence) => silenceKey(source, silence));
    });
    for (const key of covering) this.#usedSilences.add(key);
    return covering.length > 0;
  }

  /** A comment in a component may silence a fault that only a use of the component has. So the files that use it are asked too. */
  #unusedComments(source: Source): SourceProblem[] {
    const silences = this.#silencesIn(source);
    const unused = (): Silence[] =>
      silences.unused((silence) => this.#usedSilences.has(silenceKey(source, silence)), this.options.isOn);
    if (unused().length > 0)
      for (const importer of this.#importers.of(source)) {
        for (const fault of this.#faultsOf(importer).all) this.#isSilenced(fault);
        if (unused().length === 0) break;
      }
    return unused()
      .map((silence) => ({
        ...unusedProblem(source.text, silence, source.locate(silence.start)),
        offset: silence.start,
      }))
      .filter(({ rule, line }) => silences.covering(rule, line).length === 0)
      .map((problem) => ({ ...problem, severity: this.options.severityOf(problem) }));
  }

  usesIn(source: Source): readonly ComponentUse[] {
    return this.#faultsOf(source).uses;
  }

  faultKeysIn(source: Source): string[] {
    return this.#faultsOf(source).all.flatMap(faultKeysOf);
  }

  /** The problems of the file, in source order. */
  check(source: Source): SourceProblem[] {
    const problems = new Map<string, SourceProblem>();
    for (const fault of this.#faultsOf(source).all) {
      const { rule, renaming, path, elementPath, attribute } = fault;
      if (this.#isSilenced(fault) || this.#isFoundFurtherIn(fault)) continue;
      const offset = offsetOf(path[0]);
      const at = source.locate(offset);
      const message = messageAtUse(fault);
      const home = homeOf(fault);
      problems.set(`${offset} ${rule} ${message}`, {
        rule,
        severity: this.options.severityOf(fault),
        message,
        ...at,
        endColumn: at.column + extentOf(path[0]),
        offset,
        ...(attribute && { attribute }),
        ...(home && { home }),
        ...(renaming && { edit: editFor(path[0], elementPath.at(-1) as Origin, renaming) }),
      });
    }
    const unused = this.options.isOn('unused-ignore') ? this.#unusedComments(source) : [];
    return [...problems.values(), ...unused].sort((a, b) => a.offset - b.offset);
  }
}
