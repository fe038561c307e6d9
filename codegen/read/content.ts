import { parse, type Selector } from 'css-what';
import { type Content, idOf, type Mark, unique, type WebVocabulary } from '../model.js';
import { expectFields, type LintData, type LintElement, unknownShape } from './sources.js';

const NAMESPACES: Record<string, WebVocabulary> = { svg: 'svg', mml: 'mathml' };
const QUANTIFIERS = ['require', 'optional', 'oneOrMore', 'zeroOrMore', 'choice', 'transparent'];

/** markuplint writes `svg|a`, and in places `svg:a`. */
const parseSelector = (selector: string): Selector[][] => parse(selector.replace(/^svg:/, 'svg|'));

/** The element or category that a compound selector starts with. */
function subjectOf([first]: Selector[], where: string): string {
  if (first?.type === 'tag') return idOf(NAMESPACES[first.namespace ?? ''] ?? 'html', first.name);
  if (first?.type === 'pseudo' && first.name === 'model') return `#${first.data}`;
  if (first?.type === 'attribute' && first.name === 'id')
    return first.value === 'nonEmptyText' ? '#text' : `#${first.value}`;
  return unknownShape(where, 'content selector', first);
}

/** Reads content models. Order and number are not checked, so a model is the set of all that it mentions. */
export class ContentReader {
  readonly marks: Record<string, Mark> = {};

  constructor(private readonly lint: LintData) {}

  /** Conditional members, such as `link[itemprop]`, count as members. */
  categories(): Record<string, string[]> {
    return Object.fromEntries(
      Object.entries(this.lint.def['#contentModels']).map(([name, selectors]) => [
        name,
        unique(selectors.flatMap(parseSelector).map((compound) => subjectOf(compound, `category ${name}`))),
      ]),
    );
  }

  content(element: LintElement, vocabulary: WebVocabulary): Content {
    const where = `<${element.name}> content`;
    const content: Content = { children: [], passes: [], forbids: [], clears: [] };
    const visit = (node: unknown, transparent: boolean): void => {
      if (node === true) content.children.push('#any');
      else if (typeof node === 'string')
        for (const compound of parseSelector(node)) add(compound, transparent);
      else if (Array.isArray(node)) for (const member of node) visit(member, transparent);
      else if (typeof node === 'object' && node !== null) {
        expectFields(where, node, [...QUANTIFIERS, 'min', 'max']);
        for (const [key, value] of Object.entries(node))
          if (QUANTIFIERS.includes(key)) visit(value, key === 'transparent');
      } else if (node !== false) unknownShape(where, 'content model', node);
    };
    const add = (compound: Selector[], transparent: boolean): void => {
      content.children.push(
        transparent ? (vocabulary === 'html' ? '#flow' : '#svg') : subjectOf(compound, where),
      );
      if (transparent) content.passes.push(vocabulary === 'html' ? '#block' : '#svg');
      content.forbids.push(...this.forbiddenBy(compound, where));
    };
    visit(
      [element.contentModel, ...(element.contentModel.conditional ?? [])].map((model) => model.contents),
      false,
    );
    return {
      ...content,
      children: unique(content.children),
      passes: unique(content.passes),
      forbids: unique(content.forbids),
    };
  }

  /** What stands in `:not(:has(…))`. */
  private forbiddenBy(compound: Selector[], where: string): string[] {
    const inside = (name: string, selectors: Selector[]): Selector[][] =>
      selectors.flatMap((part) =>
        part.type === 'pseudo' && part.name === name && Array.isArray(part.data) ? part.data : [],
      );
    return inside('has', inside('not', compound).flat()).flatMap((descendant) =>
      this.descendants(descendant, where),
    );
  }

  /** Element ids for plain names, and marks for the selectors that test an attribute. */
  private descendants(compound: Selector[], where: string): string[] {
    const last = compound.at(-1);
    if (last?.type === 'attribute' && last.action === 'exists') {
      const element = compound.length > 1 ? subjectOf(compound, where) : '*';
      return [this.mark(`${element.replace('*', '')}[${last.name}]`, { element, attributes: [last.name] })];
    }
    const subject = subjectOf(compound, where);
    const negated =
      last?.type === 'pseudo' && last.name === 'not' && Array.isArray(last.data)
        ? last.data[0]?.[0]
        : undefined;
    if (negated?.type === 'attribute' && negated.action === 'equals') {
      return [
        this.mark(subject, { element: subject, attributes: [negated.name], exceptValues: [negated.value] }),
      ];
    }
    // `hgroup:has(h1, …)` holds for every valid `hgroup`.
    if (compound.length > 1 && !(last?.type === 'pseudo' && last.name === 'has'))
      unknownShape(where, 'descendant selector', compound);
    const members = this.lint.def['#contentModels'][subject];
    return members
      ? members.flatMap(parseSelector).flatMap((member) => this.descendants(member, where))
      : [subject];
  }

  private mark(name: string, mark: Mark): string {
    this.marks[name] = mark;
    return name;
  }
}
