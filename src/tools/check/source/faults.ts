// A fault with the paths that lead to it, and how its message says where its parts are written.

import { dirname, relative, sep } from 'node:path';
import { realPathOf } from '../../source/files.js';
import type { Source } from '../../source/source.js';
import { isNesting } from '../repaired-nesting.js';
import type { Finding } from '../tree.js';
import type { Origin } from './follow/values.js';
import { extentOf, offsetOf, pathTo, type SourceLocation } from './locations.js';
import type { Home } from './shared-faults.js';

export interface SourceFault extends Pick<Finding, 'rule' | 'severity' | 'message' | 'renaming'> {
  /** The attribute that it points at, as the user spelt it. */
  readonly attribute?: string | undefined;
  /** From the use in the file to the place where the fault is written. */
  readonly path: readonly [Origin, ...Origin[]];
  /** The same for the element or text that it is about. */
  readonly elementPath: readonly Origin[];
  /** The other element that makes it wrong, with the path to that. */
  readonly other?: { readonly name: string; readonly path: readonly Origin[] } | undefined;
}

const pathOf = ({ at }: Pick<Finding, 'at'>): [Origin, ...Origin[]] => pathTo((at as SourceLocation).origin);

export function faultOf(finding: Finding): SourceFault {
  const { rule, severity, message, renaming, node, other, at } = finding;
  const [name, given] =
    [...(node.kind === 'element' ? node.attributes : [])].find(([, each]) => each.at === at) ?? [];
  return {
    rule,
    severity,
    message,
    renaming,
    attribute: given?.spelling ?? name,
    path: pathOf(finding),
    elementPath: pathOf(node),
    other: other && { name: other.spelling ?? other.name, path: pathOf(other) },
  };
}

/** A file may be parsed twice, so its two sources are compared by their text. */
const isIn = (source: Source, origin: Origin): boolean => origin.source.text === source.text;

/** Where `origin` is, as seen from a report in `source`. */
function placeOf(origin: Origin, source: Source): string {
  const { line } = origin.source.locate(offsetOf(origin));
  if (isIn(source, origin)) return `line ${line}`;
  const file = relative(dirname(realPathOf(source.path)), realPathOf(origin.source.path));
  return `${file.replaceAll(sep, '/')}:${line}`;
}

/** The message for a report in `source`. It says where the other element is, if that is in another file. */
function messageIn(source: Source, { message, other }: SourceFault): string {
  const written = other?.path.at(-1);
  return written && !isIn(source, written)
    ? `${message} [<${other?.name}> is in ${placeOf(written, source)}]`
    : message;
}

/** The message for a report at the start of its path. If that is a use, it ends with the line inside the component. */
export function messageAtUse(fault: SourceFault): string {
  const { path, elementPath } = fault;
  const { source } = path[0];
  const inner = path.length > 1 ? path.at(-1) : elementPath.length > 1 ? elementPath.at(-1) : undefined;
  return messageIn(source, fault) + (inner ? ` [written in ${placeOf(inner, source)}]` : '');
}

/** Where a component's element does not fit its parent, the place of that element. */
export function homeOf(fault: SourceFault): Home | undefined {
  const { rule, message, path, other } = fault;
  if (!isNesting(rule) || path.length < 2 || !other) return undefined;
  const written = path.at(-1) as Origin;
  const holdsBoth = other.path.length > 1 && other.path[0]?.node === path[0].node;
  // Parents that take the same content want the same change, whatever their names are.
  const wanted = /: it takes .*/.exec(message)?.[0] ?? message;
  const offset = offsetOf(written);
  const { line, column } = written.source.locate(offset);
  const file = realPathOf(written.source.path);
  return {
    offset,
    path: file,
    key: `${offset} ${holdsBoth} ${rule} ${wanted} ${file}`,
    holdsBoth,
    message: messageIn(written.source, fault),
    line,
    column,
    endColumn: column + extentOf(written),
  };
}

/** Identifies the faults of one rule at the element that is written at `offset`. `path` is a real path. */
export const faultKeyOf = (rule: string, { path, offset }: { path: string; offset: number }): string =>
  `${isNesting(rule) ? 'nesting' : rule} ${offset} ${path}`;

/** A fault of text counts as one of the element that holds it. */
export function faultKeysOf({ rule, elementPath, other }: SourceFault): string[] {
  const written = elementPath.at(-1);
  const isElement = /^(JSXElement|CallExpression)$/.test(written?.node.type ?? '');
  const origin = isElement ? written : other?.path.at(-1);
  return origin ? [faultKeyOf(rule, { path: realPathOf(origin.source.path), offset: offsetOf(origin) })] : [];
}
