// What can be said about the export of a package.

/** A component that writes one element around its children. */
export interface ElementEntry {
  readonly kind: 'element';
  readonly name: string;
  /**
   * Which props become attributes:
   * - `attributes`: all that the element takes.
   * - `common`: only the few that mean the same in every component, such as `id`. The others do not name the element.
   * - `unknown`: the same few, but any other prop may set any attribute.
   */
  readonly passes: 'attributes' | 'common' | 'unknown';
  /** The props that it keeps for itself, although the element has attributes of those names. */
  readonly keeps?: readonly string[];
  /** The attributes that it always writes, with values of its own. */
  readonly adds?: readonly string[];
  /** It may write any other attribute too, such as a role or a name. */
  readonly addsMore?: boolean;
  /** The props that give the element a name, in a way of the component's own. */
  readonly namedBy?: readonly string[];
}

type Behaviour =
  | ElementEntry
  /** It writes its children and nothing else. */
  | { readonly kind: 'children' }
  /** It writes its child, and gives it more attributes. */
  | { readonly kind: 'slot' }
  /** It may write its content in another part of the page, as a portal does. */
  | { readonly kind: 'elsewhere' }
  /** A function that takes a component, and gives one that writes the same. */
  | { readonly kind: 'wrapper' }
  /** It writes the element that it is named after, as `motion.div` does. */
  | { readonly kind: 'namesake' }
  /** `styled.div` and `styled(Card)`. With `passesAs`, a styled `Card` hands the prop `as` on to `Card`. */
  | { readonly kind: 'styled'; readonly passesAs?: boolean }
  /** Takes an export out of a `*`. */
  | { readonly kind: 'unknown' };

export type PackageEntry = Behaviour & {
  /** With this prop, it is a `slot`. */
  readonly slotProp?: string;
  /** This prop names another element to write. */
  readonly elementProp?: string;
  /** It is there only at times, as the panel of a tab is. */
  readonly isOptional?: boolean;
  /** The first major version of the package that behaves so. */
  readonly since?: number;
};

/**
 * By `specifier#name`. A name may have members, as in `Dialog.Title`. A `*` stands for any export or member, and a specifier that
 * ends in `/*` for any module below it.
 */
export type PackageTable = Readonly<Record<string, PackageEntry>>;

export const CHILDREN: PackageEntry = { kind: 'children' };
export const SLOT: PackageEntry = { kind: 'slot' };
export const ELSEWHERE: PackageEntry = { kind: 'elsewhere' };

/** An element that gets a role or other attributes from its component. */
export const widget = (name: string): ElementEntry => ({
  kind: 'element',
  name,
  passes: 'common',
  addsMore: true,
});

/** An element whose name for a screen reader has to come from the user. */
export const plain = (name: string): ElementEntry => ({ kind: 'element', name, passes: 'common' });

export const optional = (entry: PackageEntry): PackageEntry => ({ ...entry, isOptional: true });

/** The same exports in each of the modules. */
export const exportsIn = (specifiers: readonly string[], entries: PackageTable): PackageTable =>
  Object.fromEntries(
    specifiers.flatMap((specifier) =>
      Object.entries(entries).map(([name, entry]) => [`${specifier}#${name}`, entry]),
    ),
  );
