// The style properties that `tagwright/email` adds.

/**
 * `Keyword` is only suggested. Without the import, any string or number compiles under these names in an object that is held in a
 * variable, and it has to with the import too.
 */
type Value<Keyword extends string = never> = Keyword | (string & {}) | number;

type Side = 'top' | 'right' | 'bottom' | 'left';

type Plain =
  | `mso-${'border' | 'padding'}${'' | `-${Side}`}-alt`
  | `mso-margin-${Side}-alt`
  | `mso-para-margin${'' | `-${Side}`}`
  | `mso-table-${'l' | 'r' | 't' | 'b'}space`
  | `mso-${'ansi' | 'bidi'}-font-${'size' | 'style' | 'weight'}`
  | `mso-${'ascii' | 'bidi' | 'fareast' | 'hansi'}-font-family`
  | `mso-${'color' | 'font' | 'line-height' | 'width'}-alt`
  | `mso-style-textfill-fill-${'alpha' | 'color'}`
  | 'mso-cellspacing'
  | 'mso-font-width'
  | 'mso-highlight'
  | 'mso-shading'
  | 'mso-style-priority'
  | 'mso-text-raise'
  | 'mso-width-percent'
  | 'text-underline-color';

interface Hyphenated extends Record<Plain, Value> {
  'mso-fit-shape-to-text': Value<'true' | 'false'>;
  'mso-generic-font-family': Value<'auto' | 'decorative' | 'modern' | 'roman' | 'script' | 'swiss'>;
  'mso-height-rule': Value<'exactly' | 'at-least'>;
  'mso-hide': Value<'all' | 'none' | 'screen'>;
  'mso-line-height-rule': Value<'exactly' | 'at-least'>;
  'mso-position-horizontal': Value<'absolute' | 'left' | 'center' | 'right'>;
  'mso-position-vertical': Value<'absolute' | 'top' | 'center' | 'bottom'>;
  'v-text-anchor': Value<'top' | 'middle' | 'bottom'>;
  '-ms-interpolation-mode': Value<'bicubic' | 'nearest-neighbor'>;
  '-ms-text-size-adjust': Value<'auto' | 'none'>;
}

type CamelCase<Name> = Name extends `${infer First}-${infer Rest}`
  ? `${First}${Capitalize<CamelCase<Rest>>}`
  : Name;

/** The inverse of what `src/runtime/core/elements/style-object.ts` writes. `MsoHide` would come out as `-mso-hide`. */
type Spellings<Name> = Name | Uncapitalize<CamelCase<Name> & string>;

export type MailProperties = { [Name in keyof Hyphenated as Spellings<Name>]?: Hyphenated[Name] };
