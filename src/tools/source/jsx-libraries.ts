// How the JSX of other libraries differs from HTML. The readers ask this table, so that no rule knows of them.

export interface JsxLibrary {
  readonly name: 'React' | 'Preact' | 'Hono' | 'Kita';
  /** Matches its `jsxImportSource`, and the packages that its `Fragment` and other helpers come from. */
  readonly packages: RegExp;
  /** It takes the DOM's names, such as `className` and `strokeWidth`, beside those of HTML. */
  readonly takesDomNames: boolean;
  /** What it reads itself and does not write, as `element prop`. */
  readonly ownProps: RegExp;
  /** The props that give an element's content, as `element prop`. */
  readonly contentProps: RegExp;
  /** It writes a string as markup, unless the element has this prop. */
  readonly escapesOnlyWith?: string;
  /** It knows which attributes are booleans: it writes those bare whatever their value, and no other for `true`. */
  readonly knowsBooleans?: boolean;
  /** It moves these to `head` from wherever they stand. */
  readonly hoists?: RegExp;
}

const LIKE_REACT = {
  takesDomNames: true,
  // `onFocus` is read as `onfocus`, since it tells a focus guard from a mistake.
  ownProps:
    / (ref|on(?!Focus$)[A-Z]\w*|suppress\w+Warning)$|^(select|textarea) (value|defaultValue)$|^(link|style) precedence$|^style href$/,
  contentProps: / dangerouslySetInnerHTML$|^textarea (value|defaultValue)$/,
};

export const REACT: JsxLibrary = {
  ...LIKE_REACT,
  name: 'React',
  knowsBooleans: true,
  packages: /^(react|next|@emotion\/react|theme-ui)(\/|$)/,
  // The last are those of Emotion, Theme UI and styled-jsx.
  ownProps: new RegExp(`${LIKE_REACT.ownProps.source}| (css|sx|tw)$|^style (jsx|global)$`),
  hoists: /^(link|meta|style|title)$/,
};

export const JSX_LIBRARIES: readonly JsxLibrary[] = [
  {
    name: 'Kita',
    packages: /^(@kitajs\/html|@elysiajs\/html)(\/|$)/,
    takesDomNames: false,
    ownProps: / (safe|attrs)$/,
    contentProps: /^$/,
    escapesOnlyWith: 'safe',
  },
  // Fresh reads `f-…`, and a browser gets `indeterminate` as a property.
  {
    ...LIKE_REACT,
    name: 'Preact',
    packages: /^preact(\/|$)/,
    ownProps: new RegExp(`${LIKE_REACT.ownProps.source}| f-[\\w-]+$|^input indeterminate$`),
  },
  REACT,
  { ...LIKE_REACT, name: 'Hono', packages: /^hono(\/|$)/, hoists: /^(link|meta|style|title)$/ },
];

/** A specifier without the prefixes and versions of Deno and esm.sh, as `hono/jsx`. */
export const plainSpecifier = (specifier: string): string =>
  specifier
    .replace(/^((npm|jsr):\/?|https:\/\/esm\.sh\/)/, '')
    .replace(/(?<=.)@[^/]*/, '')
    .replace(/^@hono\/hono(?=\/|$)/, 'hono');

export const libraryOf = (specifier: string): JsxLibrary | undefined =>
  JSX_LIBRARIES.find(({ packages }) => packages.test(plainSpecifier(specifier)));
