// What only the checker needs: the order of children, the conditions and syntax of attributes, and ARIA in HTML. Conditions
// stay the selectors that markuplint has.

import { ADVICE } from '../words/advice.js';
import { ARIA_VERSION } from './aria.js';
import {
  type LintAttribute,
  type LintData,
  type LintElement,
  type MediaFeature,
  unknownShape,
} from './sources.js';

export interface AttributeConstraint {
  /** The first whose selector matches gives the syntax. */
  syntaxes?: { when?: string; syntax: unknown }[];
  allowedWhen?: string;
  requiredWhen?: string;
}

/** A name or category; a sequence; or a choice or repetition of patterns. */
export type Pattern =
  string | Pattern[] | { any: Pattern[] } | { repeat: Pattern; min: number; max: 1 | null };

export interface AriaConstraint {
  when?: string;
  role?: string | false;
  roles?: string[] | boolean;
  isNameless?: boolean;
  /** The only `aria-*` attributes that it takes, and those that it does not. */
  only?: string[] | null;
  without?: string[];
  /** It takes the attributes of these roles, whatever its own. */
  like?: string[];
  /** Not even its own role may be written. */
  isFixed?: boolean;
}

export interface ElementConstraints {
  attributes: Record<string, AttributeConstraint>;
  /** The last whose selector matches holds. */
  orders: { when?: string; pattern: Pattern }[];
  /** Each whose selector matches amends those before it. */
  aria: AriaConstraint[];
}

export interface Role {
  takes: string[];
  needs: string[];
  /** One of these must be the role of an ancestor. */
  within: string[];
  isNameless?: boolean;
}

export interface Constraints {
  /** By name; `*` has the global attributes. */
  elements: Record<string, ElementConstraints>;
  roles: Record<string, Role>;
  globalAria: string[];
  /** The `aria-*` attributes that take whole numbers. */
  integerAria: string[];
  /** The values of each media feature: keywords, and types such as `<length>`. */
  mediaFeatures: Record<string, string[]>;
  /** What to use in place of an obsolete name. `words/advice.ts` has the keys. */
  advice: Record<string, string>;
}

type Data = Record<string, unknown>;

const selectorOf = (condition: unknown): string => [condition].flat().join(', ');

/** The model has the keywords and booleans. */
const addsNothing = (type: unknown): boolean =>
  type === undefined ||
  /^(Any|Boolean|FunctionBody|<.*>)$/.test(String(type)) ||
  Object.hasOwn(type as Data, 'enum');

function readAttribute({ type, condition, required }: LintAttribute): AttributeConstraint {
  const isConditional = Array.isArray(type) && type.some((each) => each.condition);
  const syntaxes = isConditional
    ? (type as Data[]).map((each) => ({ when: selectorOf(each.condition), syntax: each.type }))
    : [{ syntax: type }].filter(({ syntax }) => !addsNothing(syntax));
  const requiredWhen = required === true ? condition : required;
  return JSON.parse(
    JSON.stringify(
      {
        syntaxes: syntaxes.length > 0 ? syntaxes : undefined,
        allowedWhen: condition && selectorOf(condition),
        requiredWhen: requiredWhen ? selectorOf(requiredWhen) : undefined,
      },
      (key, value) =>
        /^(ordered|clampable|expects|ref|disallowToSurroundBySpaces|\w+Default|sameStates)$/.test(key)
          ? undefined
          : value,
    ),
  );
}

const readAttributes = (attributes: Record<string, LintAttribute>): Record<string, AttributeConstraint> =>
  Object.fromEntries(
    Object.entries(attributes)
      .map(([name, attribute]) => [name, readAttribute(attribute)] as const)
      .filter(([, constraint]) => Object.keys(constraint).length > 0),
  );

const REPETITIONS = {
  require: [1, 1],
  optional: [0, 1],
  oneOrMore: [1, null],
  zeroOrMore: [0, null],
} as const;

/** Which descendants are forbidden is the model's to say, and no category is demanded. */
function readPattern(where: string, content: unknown): Pattern {
  if (typeof content === 'string')
    return content
      .replace(/^:model\((.*?)\).*/, '#$1')
      .replace(/:not.*/, '')
      .replace('#nonEmptyText', '#text');
  if (Array.isArray(content)) {
    const items = content.map((item) => readPattern(where, item));
    return content.every((item) => typeof item === 'string') ? { any: items } : items;
  }
  const [kind, inner] = Object.entries(content as Data)[0] ?? [];
  if (kind === 'choice') return { any: (inner as unknown[]).map((item) => readPattern(where, item)) };
  if (kind === 'transparent') return { repeat: '#flow', min: 0, max: null };
  const [min, max] = REPETITIONS[kind as keyof typeof REPETITIONS] ?? unknownShape(where, 'content', content);
  const repeat = readPattern(where, inner);
  return { repeat, min: /^#(flow|phrasing|text)$/.test(String(repeat)) ? 0 : min, max };
}

/** One repetition says no more than the model does. */
const isOrdered = (contents: unknown): boolean =>
  Array.isArray(contents) && (contents.length > 1 || JSON.stringify(contents).includes('"choice"'));

function readOrders({
  name,
  contentModel: { contents, conditional = [] },
}: LintElement): ElementConstraints['orders'] {
  const models = [{ contents }, ...conditional] as { condition?: string; contents: unknown }[];
  return models
    .filter((model) => isOrdered(model.contents) || (model.condition && model.contents === false))
    .map(({ condition, contents: own }) => ({
      ...(condition && { when: condition }),
      pattern: own ? readPattern(`<${name}>`, own) : [],
    }));
}

const nameOf = (item: unknown): string => (typeof item === 'string' ? item : ((item as Data).name as string));

function readAriaCase({ implicitRole, permittedRoles, namingProhibited, properties }: Data): AriaConstraint {
  const { only, without, role } = (properties || {}) as {
    only?: unknown[];
    without?: Data[];
    role?: unknown;
  };
  const roles = Array.isArray(permittedRoles)
    ? permittedRoles.map(nameOf)
    : permittedRoles === undefined
      ? undefined
      : Boolean(permittedRoles);
  return JSON.parse(
    JSON.stringify({
      role: implicitRole,
      roles,
      isNameless: namingProhibited ?? (implicitRole === undefined ? undefined : false),
      only: properties === false ? [] : properties ? (only?.map(nameOf) ?? null) : undefined,
      without: without?.filter(({ type }) => type === 'must-not').map(nameOf),
      like: role && role !== true ? [role].flat() : undefined,
    }),
  );
}

function readElementAria(aria: Data = {}): AriaConstraint[] {
  const conditions = Object.entries((aria.conditions || {}) as Record<string, Data>);
  return [readAriaCase(aria), ...conditions.map(([when, each]) => ({ when, ...readAriaCase(each) }))];
}

function readRole(role: Data, globalAria: readonly string[]): Role {
  const properties = role.ownedProperties as Data[];
  return {
    takes: properties.map(nameOf).filter((name) => !globalAria.includes(name)),
    needs: properties.filter(({ required }) => required).map(nameOf),
    within: [
      ...new Set(((role.requiredContextRole ?? []) as string[]).map((context) => context.replace(/ .*/, ''))),
    ],
    ...(role.accessibleNameProhibited === true && { isNameless: true }),
  };
}

/** `attributesOf` gives the attributes of an element beside the global ones. */
export function readConstraints(
  lint: LintData,
  media: readonly MediaFeature[],
  attributesOf: (source: LintElement) => Record<string, LintAttribute>,
): Constraints {
  const aria = lint.def['#aria'][ARIA_VERSION] ?? unknownShape('ARIA', 'version', ARIA_VERSION);
  const globalAria = aria.props.filter(({ isGlobal }) => isGlobal).map(nameOf);
  const roles = [...aria.roles, ...aria.graphicsRoles, ...(aria.dpubRoles ?? [])].filter(
    ({ isAbstract }) => !isAbstract,
  );
  const elements = lint.specs
    .filter(({ name, obsolete }) => !name.includes(':') && !obsolete)
    .map((source) => [
      source.name,
      {
        attributes: readAttributes(attributesOf(source)),
        orders: readOrders(source),
        aria: readElementAria(source.aria),
      },
    ]);
  return {
    elements: {
      '*': {
        attributes: readAttributes(lint.def['#globalAttrs']['#HTMLGlobalAttrs'] ?? {}),
        orders: [],
        aria: [],
      },
      ...Object.fromEntries(elements),
    },
    roles: Object.fromEntries(roles.map((role) => [role.name, readRole({ ...role }, globalAria)])),
    globalAria,
    integerAria: aria.props.filter(({ value }) => value === 'integer').map(nameOf),
    advice: { ...ADVICE },
    mediaFeatures: Object.fromEntries(media.map(({ name, syntax }) => [name, syntax.split(' | ')])),
  };
}
