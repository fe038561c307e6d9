import type { ExemptInputType } from '../../../generated/content.js';
import type {
  InputAttributesByType,
  InputBaseAttributes,
  InputType,
} from '../../../generated/html/attributes.js';
import type { Settled } from './child.js';
import type { AfterPreset } from './required.js';
import type { Made } from './safe-html.js';
import type { MistakesIn, Strictly } from './strict.js';
import type { Argument, Capture, FirstParameter, NoArgument, OtherParameter, Summary } from './tag.js';

/** The `type` that the attributes `T` give. A wrong one gives every type, so that the error is about `type` alone. */
type TypeIn<T, Default> = T extends { readonly type?: infer Type }
  ? 'type' extends keyof T
    ? Type extends InputType
      ? Type
      : Type extends null | undefined
        ? Default
        : InputType
    : Default
  : Default;

type TypeOf<Given, Preset> = TypeIn<Given, [Preset] extends [never] ? 'text' : TypeIn<Preset, 'text'>>;

interface ByType extends InputAttributesByType {
  /** What the editor adds to every list of suggestions. */
  none: InputBaseAttributes;
  generic: InputAttributesByType[InputType];
}

export type InputAttributesFor<Given, Preset, Extra> = AfterPreset<
  ByType[Settled<NoArgument extends Given ? 'none' : TypeOf<Given, Preset>, 'generic'>] & Extra,
  Preset
>;

export type InputResult<Given, Preset> = Made<
  'input',
  Settled<ExemptInputType extends TypeOf<Given, Preset> ? '' : '' | 'input', ''>
>;

/** The type of `input`, whose attributes depend on its `type`. Every `type` also takes those of `Extra`. */
export interface InputTag<Preset = never, Extra = unknown> {
  /** Exists only in the types. */
  readonly '~tag': { readonly name: 'input'; readonly attributes: Extra; readonly preset: Preset };
  <First extends Argument = NoArgument, Rest extends unknown[] = []>(
    ...args: Capture<
      First,
      Rest,
      [
        attributes?: Strictly<
          FirstParameter<'input', InputAttributesFor<First, Preset, Extra>, Summary<First, Rest['length']>>,
          MistakesIn<'input', InputAttributesFor<First, Preset, Extra>, First, Preset>
        >,
        ...children: OtherParameter<'input', Rest[number]>[],
      ]
    >
  ): InputResult<First, Preset>;
}
