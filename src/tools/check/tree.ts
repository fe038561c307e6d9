// What the rules read: elements as they were written, in markup or in source. Some parts of source are unknown. A rule must
// not report a fault that such a part could put right.

/** Counted from 1. */
export interface Location {
  readonly line: number;
  readonly column: number;
  /** Set by the reader of source, since a view may hold components from other files. */
  readonly file?: string;
}

interface NodeBase {
  readonly at: Location;
  /** It may not be there at all, or several times: it stands in a conditional or a loop within its parent. */
  readonly isOptional?: boolean;
}

export interface WrittenAttribute {
  /** Its name as the user wrote it, if that differs. */
  readonly spelling?: string | undefined;
  /** As the parser would read it; `''` for the bare name. `undefined` if it is not known. */
  readonly value: string | undefined;
  readonly at: Location;
  /** It may not be there at all. */
  readonly isOptional?: boolean;
}

export interface WrittenElement extends NodeBase {
  readonly kind: 'element';
  /** In lower case for HTML, and as SVG spells it there. */
  readonly name: string;
  readonly spelling?: string | undefined;
  readonly namespace: string;
  /** By name: in lower case, but for SVG's and MathML's own spellings. */
  readonly attributes: ReadonlyMap<string, WrittenAttribute>;
  /** It may have more attributes, as from a spread. */
  readonly hasUnknownAttributes?: boolean;
  /** The names that are given in source but write nothing, as `checked={false}` does. */
  readonly unwrittenNames?: readonly string[];
  /** Its library takes the DOM's names, such as `className`. */
  readonly takesDomNames?: boolean;
  /** Where it ends, in markup. */
  readonly end?: Location | undefined;
  /** For `template`, its content. */
  readonly children: readonly WrittenNode[];
}

export interface WrittenText extends NodeBase {
  readonly kind: 'text';
  /** `undefined` for text that is not known, but is sure to be more than white space. */
  readonly value: string | undefined;
}

/** Anything, or nothing. */
export interface Hole extends NodeBase {
  readonly kind: 'hole';
  /** Where it is known to be one of a few things or nothing, each function builds one of them. No rule reads them. */
  readonly alternatives?: readonly (() => readonly WrittenNode[])[];
}

export type WrittenNode = WrittenElement | WrittenText | Hole;

/** Another name for the attribute that a finding points at. */
export interface Renaming {
  readonly from: string;
  readonly to: string;
  /** It is the one right answer, and cannot harm. */
  readonly isCertain: boolean;
}

export interface Finding {
  readonly renaming?: Renaming | undefined;
  readonly rule: string;
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly at: Location;
  /** The element or text that it is about. */
  readonly node: WrittenElement | WrittenText;
  /** The other element that makes it wrong, such as the ancestor that forbids it. */
  readonly other?: WrittenElement | undefined;
}
