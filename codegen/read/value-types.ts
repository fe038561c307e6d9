import { type Attribute, unique, type ValueKind } from '../model.js';
import { expectFields, unknownShape } from './sources.js';

export type Value = Pick<Attribute, 'accepts' | 'keywords'>;

/** markuplint's named types, by what they become. A name that is not here stops the generator. */
const NAMED_TYPES: Partial<Record<ValueKind, string>> = {
  boolean: 'Boolean',
  code: 'FunctionBody',
  style: '<css-declaration-list>',
  'custom-command': 'ValidCustomCommand',
  url: 'URL NonEmptyURL BaseURL',
  number: 'Int Uint Number TabIndex <number> <integer> <number-zero-one>',
  tokens: `AutoComplete AutoCompleteAnchorMantle AutoCompleteNoWebauthn LinkTypeForAnchorAndAreaElement
    LinkTypeForFormElement LinkTypeForLinkElement`,
  text: `Any NoEmptyAny OneLineAny DOMID HTTPEquivRefresh <alpha-value> <angle> <animatable-value> <begin-value-list>
    <clock-value> <color-matrix> <end-value-list> <key-points> <key-times> <length-percentage> <list-of-numbers>
    <list-of-value> <number-optional-number> <percentage> <rotate> <svg-font-size> <svg-font-size-adjust> <svg-length>
    <text-coordinate>`,
  format: `AbsoluteURLOrEmpty BCP47 ContentSecurityPolicy CustomElementName DateString DateStringWithOptionalTime
    DateTime Email HashName HTTPEquivContentType LocalDateTimeString MediaQueryList MIMEType MonthString
    NavigableTargetName NavigableTargetNameOrKeyword Pattern SerializedPermissionsPolicy SimpleColor SourceSizeList
    Srcset SRIHash TimeString WeekString XMLName <blend-mode> <color> <custom-ident> <key-splines>
    <list-of-svg-feature-string> <media-query-list> <origin> <points> <preserve-aspect-ratio> <svg-path>
    <transform-list> <view-box>`,
};

const KIND_BY_NAME = new Map(
  Object.entries(NAMED_TYPES).flatMap(([kind, names]) =>
    names.split(/\s+/).map((name) => [name, kind as ValueKind]),
  ),
);

/** `<'fill'>` is the grammar of that CSS property. */
const CSS_PROPERTY = /^<'[a-z-]+'>$/;

const ENUM_FIELDS = [
  'enum',
  'caseInsensitive',
  'disallowToSurroundBySpaces',
  'invalidValueDefault',
  'missingValueDefault',
  'sameStates',
];
const TOKEN_FIELDS = [
  'token',
  'separator',
  'ordered',
  'unique',
  'number',
  'allowEmpty',
  'caseInsensitive',
  'disallowToSurroundBySpaces',
];
const NUMBER_FIELDS = ['type', 'gt', 'gte', 'lt', 'lte', 'clampable'];

export function mergeValues(values: readonly Value[]): Value {
  return {
    accepts: unique(values.flatMap((value) => value.accepts)),
    keywords: unique(values.flatMap((value) => value.keywords)),
  };
}

export function keywordValue(keywords: string[]): Value {
  return { accepts: keywords.includes('true') && keywords.includes('false') ? ['true-false'] : [], keywords };
}

const only = (kind: ValueKind): Value => ({ accepts: [kind], keywords: [] });

/** Reads a value type. A conditional one gives what any of its conditions allows. */
export function readValue(type: unknown, where: string): Value {
  if (typeof type === 'string') {
    return only(
      KIND_BY_NAME.get(type) ?? (CSS_PROPERTY.test(type) ? 'text' : unknownShape(where, 'value type', type)),
    );
  }
  if (Array.isArray(type)) return mergeValues(type.map((member) => readValue(member, where)));
  const shape = (type ?? {}) as Record<string, unknown>;
  if (Array.isArray(shape.enum) && shape.enum.every((keyword) => typeof keyword === 'string')) {
    expectFields(where, shape, ENUM_FIELDS);
    return keywordValue(shape.enum);
  }
  if (shape.token && (shape.separator === 'space' || shape.separator === 'comma')) {
    expectFields(where, shape, TOKEN_FIELDS);
    // A list is open whatever its items are, so only keywords matter.
    const keywords = typeof shape.token === 'string' ? [] : readValue(shape.token, where).keywords;
    return { accepts: [shape.separator === 'space' ? 'tokens' : 'format'], keywords };
  }
  if (shape.condition) {
    expectFields(where, shape, ['condition', 'type']);
    return readValue(shape.type, where);
  }
  if (shape.type === 'integer' || shape.type === 'float') {
    expectFields(where, shape, NUMBER_FIELDS);
    return only('number');
  }
  return typeof shape.pattern === 'string' ? only('text') : unknownShape(where, 'value type', type);
}
