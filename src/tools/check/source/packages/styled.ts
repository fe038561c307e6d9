// `styled.div`, `styled(Card)`, `.attrs` and `.withConfig`, and the components that they make.

import type { Syntax } from '../../../source/syntax.js';
import type { ReadingContext } from '../follow/reading.js';
import { originOf } from '../follow/reading.js';
import { call, isCallable } from '../follow/tags.js';
import {
  constant,
  entryIn,
  itemAt,
  joinRecords,
  NOTHING,
  type RecordValue,
  recordOf,
  recordWith,
  stringIn,
  UNKNOWN,
  unknownResultOf,
  type Value,
  without,
} from '../follow/values.js';
import { elementFrom } from './props.js';

interface Styled {
  /** The name of an element, or a component. */
  readonly target: Value;
  /** The objects and functions that were given to `.attrs`. */
  readonly presets: readonly Value[];
  /** A `shouldForwardProp` may keep any prop back. */
  readonly filtersProps: boolean;
  readonly passesAs: boolean;
}

/** A styled component that is styled again is one component, with the presets of both. */
const madeFrom = new WeakMap<Value, Styled>();

/** Writes the element or the component that `target` stands for. */
export function writeTarget(
  target: Value,
  props: RecordValue,
  site: Syntax,
  context: ReadingContext,
  filtersProps = false,
): Value {
  const name = stringIn(target);
  if (name === undefined)
    return isCallable(target) ? call(target, [props], site, context) : unknownResultOf(target);
  return elementFrom(
    { kind: 'element', name, passes: filtersProps ? 'unknown' : 'attributes' },
    props,
    site,
    context,
  );
}

function write(styled: Styled, given: RecordValue, site: Syntax, context: ReadingContext): Value {
  const presets = styled.presets.map((preset) =>
    recordOf(isCallable(preset) ? call(preset, [given], site, context) : preset),
  );
  // Whether a prop or a preset wins depends on the version.
  const props = joinRecords([given, joinRecords(presets)], (_prop, preset) => ({
    ...preset,
    value: UNKNOWN,
  }));
  if (props.entries.has('forwardedAs')) return UNKNOWN;
  const takesAs = props.entries.has('as') && (!styled.passesAs || stringIn(styled.target) !== undefined);
  const other = takesAs ? entryIn(props, 'as') : NOTHING;
  const target = other.kind === 'constant' && !other.value ? styled.target : other;
  const withClass = joinRecords([
    takesAs ? without(props, ['as']) : props,
    recordWith('className', UNKNOWN, originOf(site, context)),
  ]);
  return writeTarget(target, withClass, site, context, styled.filtersProps);
}

function componentOf(styled: Styled): Value {
  const component: Value = {
    kind: 'helper',
    call: (args, site, context) => write(styled, recordOf(itemAt(args, 0)), site, context),
  };
  madeFrom.set(component, styled);
  return component;
}

const withOptions = (styled: Styled, options: Value): Styled =>
  entryIn(recordOf(options), 'shouldForwardProp') === NOTHING ? styled : { ...styled, filtersProps: true };

/** What takes the styles, in a template or as arguments. */
function templateFor(styled: Styled): Value {
  const method = (change: (argument: Value) => Styled): Value => ({
    kind: 'helper',
    call: (args) => templateFor(change(itemAt(args, 0))),
  });
  return {
    kind: 'helper',
    call: () => componentOf(styled),
    members(name) {
      if (name === 'attrs') return method((preset) => ({ ...styled, presets: [...styled.presets, preset] }));
      return name === 'withConfig' ? method((options) => withOptions(styled, options)) : UNKNOWN;
    },
  };
}

export function styledFunction(passesAs: boolean): Value {
  const styledOf = (target: Value): Styled =>
    madeFrom.get(target) ?? { target, presets: [], filtersProps: false, passesAs };
  return {
    kind: 'helper',
    call: (args) => templateFor(withOptions(styledOf(itemAt(args, 0)), itemAt(args, 1))),
    members: (name) => templateFor(styledOf(constant(name))),
  };
}
