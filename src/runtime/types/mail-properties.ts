// The style properties that `tagwright/email` adds.

/**
 * `Keyword` is only suggested. Without the import, any string or number compiles under these names in an object that is held in a
 * variable, and it has to with the import too.
 */
type MailValue<Keyword extends string = never> = Keyword | (string & {}) | number;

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

interface Hyphenated extends Record<Plain, MailValue> {
  'mso-fit-shape-to-text': MailValue<'true' | 'false'>;
  'mso-generic-font-family': MailValue<'auto' | 'decorative' | 'modern' | 'roman' | 'script' | 'swiss'>;
  'mso-height-rule': MailValue<'exactly' | 'at-least'>;
  'mso-hide': MailValue<'all' | 'none' | 'screen'>;
  'mso-line-height-rule': MailValue<'exactly' | 'at-least'>;
  'mso-position-horizontal': MailValue<'absolute' | 'left' | 'center' | 'right'>;
  'mso-position-vertical': MailValue<'absolute' | 'top' | 'center' | 'bottom'>;
  'v-text-anchor': MailValue<'top' | 'middle' | 'bottom'>;
  '-ms-interpolation-mode': MailValue<'bicubic' | 'nearest-neighbor'>;
  '-ms-text-size-adjust': MailValue<'auto' | 'none'>;
}

type CamelCase<Name> = Name extends `${infer First}-${infer Rest}`
  ? `${First}${Capitalize<CamelCase<Rest>>}`
  : Name;

/** The inverse of what `src/runtime/core/elements/style-object.ts` writes. `MsoHide` would come out as `-mso-hide`. */
type Spellings<Name> = Name | Uncapitalize<CamelCase<Name> & string>;

export type MailProperties = { [Name in keyof Hyphenated as Spellings<Name>]?: Hyphenated[Name] };
