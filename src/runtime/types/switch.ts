// What the entries that are only imported augment. They leave `GlobalAttributes` to users: TypeScript loses declarations if one
// interface is augmented both in its own file and through an entry.

// biome-ignore lint/suspicious/noEmptyInterface: `tagwright/htmx` and `tagwright/alpine` augment it
export interface LibraryAttributes {}

// biome-ignore lint/suspicious/noEmptyInterface: `tagwright/email` augments it
export interface OfficeNamespaces {}

// biome-ignore lint/suspicious/noEmptyInterface: `tagwright/strict` and `tagwright/email` augment it
export interface Switches {}

/**
 * Write `IsStrict extends true ? … : …` as the whole of a type. The compiler then picks the branch once, where it is
 * declared, and the other costs nothing.
 */
export type IsStrict = 'strict' extends keyof Switches ? true : false;

/** Used as `IsStrict` is. */
export type IsEmail = 'email' extends keyof Switches ? true : false;
