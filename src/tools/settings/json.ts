import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { locatorOf } from '../../markup/parse/locator.js';

/** Reads JSON, which may have comments. `at` gives the start of an error message: `path:line:column:`. */
export function parseJson(
  path: string,
  text: string,
): { root: Node | undefined; at(offset: number): string } {
  const at = (offset: number): string => `${path}:${Object.values(locatorOf(text)(offset)).join(':')}:`;
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  for (const { error, offset } of errors)
    throw new Error(
      `${at(offset)} this is not JSON: ${printParseErrorCode(error)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase()}`,
    );
  return { root, at };
}
