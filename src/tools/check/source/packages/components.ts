// The value of what a package exports, from its entry in the settings or the built-in table.

import type { Project } from '../../../source/project.js';
import type { Syntax } from '../../../source/syntax.js';
import type { ReadingContext } from '../follow/reading.js';
import { asFragment } from '../follow/tags.js';
import {
  ANY_ENTRIES,
  choice,
  constant,
  entryIn,
  isTruthy,
  itemAt,
  NOTHING,
  type PackageExport,
  type RecordValue,
  recordOf,
  stringIn,
  UNKNOWN,
  type Value,
  without,
} from '../follow/values.js';
import { leftToComplete } from '../given.js';
import { type PackageEntry, widget } from './entries.js';
import { entryFor } from './lookup.js';
import { elementFrom } from './props.js';
import { styledFunction, writeTarget } from './styled.js';

/** Content that a portal takes away. It is checked by itself, and leaves a hole because its ids are still on the page. */
export const WRITTEN_ELSEWHERE: Value = { kind: 'unknown' };

/** `undefined` if that is not known. A spread is taken to hold the prop only where there is one child to complete. */
function isSlot({ kind, slotProp }: PackageEntry, props: RecordValue): boolean | undefined {
  if (kind === 'slot' || slotProp === undefined) return kind === 'slot';
  const given = props.entries.get(slotProp);
  if (given) return isTruthy(given.value);
  return props.isOpen && /^(element|fragment|choice)$/.test(entryIn(props, 'children').kind)
    ? undefined
    : false;
}

function writtenBy(entry: PackageEntry, props: RecordValue, site: Syntax, context: ReadingContext): Value {
  const { slotProp = '', elementProp = '' } = entry;
  const rest = without(props, [slotProp, elementProp]);
  if (props.entries.has(elementProp)) {
    const name = stringIn(entryIn(props, elementProp));
    if (name === undefined) return UNKNOWN;
    return elementFrom(entry.kind === 'element' ? { ...entry, name } : widget(name), rest, site, context);
  }
  const slot = isSlot(entry, props);
  if (slot === undefined) return UNKNOWN;
  if (!slot && entry.kind === 'element') return elementFrom(entry, rest, site, context);
  if (entry.kind === 'elsewhere') return WRITTEN_ELSEWHERE;
  const children = entryIn(props, 'children');
  if (!slot) return asFragment([children], site, context);
  // Of several children, it is not known which becomes the element.
  return children.kind === 'list' ? UNKNOWN : leftToComplete(asFragment([children], site, context));
}

/** A call with more arguments than JSX gives may hold its children anywhere. */
const propsIn = (args: readonly Value[]): RecordValue =>
  args.length > 1 ? ANY_ENTRIES : recordOf(itemAt(args, 0));

const wrapped = (target: Value): Value =>
  stringIn(target) === undefined
    ? target
    : { kind: 'helper', call: (args, site, context) => writeTarget(target, propsIn(args), site, context) };

/** What `Dialog.Title` is, where `owner` is `Dialog`. */
export function memberOf(owner: PackageExport, name: string, project: Project): Value {
  const member = { ...owner, name: `${owner.name}.${name}` };
  return describedExport(member, project) ?? { kind: 'unknown', hiddenBy: member };
}

/** `undefined` if no entry describes it. `isSure` says that the module has this export. */
export function describedExport(wanted: PackageExport, project: Project, isSure = true): Value | undefined {
  const entry = entryFor(wanted, project, isSure);
  if (!entry || entry.kind === 'unknown') return undefined;
  if (entry.kind === 'styled') return styledFunction(entry.passesAs === true);
  if (entry.kind === 'namesake') return wrapped(constant(wanted.name.split('.').at(-1)));
  // An entry says all that a component adds, so it has no unknown defaults.
  const members = (name: string): Value | undefined =>
    name === 'defaultProps' ? undefined : memberOf(wanted, name, project);
  if (entry.kind === 'wrapper') return { kind: 'helper', call: (args) => wrapped(itemAt(args, 0)), members };
  return {
    kind: 'helper',
    call(args, site, context) {
      const written = writtenBy(entry, propsIn(args), site, context);
      return entry.isOptional ? choice([written, NOTHING]) : written;
    },
    members,
  };
}
