import type { ExemptInputType } from '../../generated/content.js';
import type {
  InputAttributesByType,
  InputBaseAttributes,
  InputType,
} from '../../generated/html/attributes.js';
import type { Settled } from './child.js';
import type { SafeHtml } from './safe-html.js';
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

interface ByType extends InputAttributesByType {
  /** What the editor adds to every list of suggestions. */
  none: InputBaseAttributes;
  generic: InputAttributesByType[InputType];
}

type AttributesFor<First, Default> = ByType[Settled<
  NoArgument extends First ? 'none' : TypeIn<First, Default>,
  'generic'
>];

/** The type of `input`, whose attributes depend on its `type`. */
export interface InputTag<Default extends InputType = 'text'> {
  // biome-ignore lint/style/useShorthandFunctionType: an interface keeps its name in declaration files
  <First extends Argument = NoArgument, Rest extends unknown[] = []>(
    ...args: Capture<
      First,
      Rest,
      [
        attributes?: FirstParameter<'input', AttributesFor<First, Default>, Summary<First>>,
        ...children: OtherParameter<'input', Rest[number]>[],
      ]
    >
  ): SafeHtml<'input', Settled<ExemptInputType extends TypeIn<First, Default> ? '' : '' | 'input', ''>>;
}
