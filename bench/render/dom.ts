import { type DefaultTreeAdapterTypes, parseFragment, serialize } from 'parse5';

function shapeOf(node: DefaultTreeAdapterTypes.Node): unknown {
  if (node.nodeName === 'script') return JSON.parse(serialize(node as DefaultTreeAdapterTypes.Element));
  if (!('childNodes' in node)) return 'value' in node ? node.value : node.nodeName;
  const attributes =
    'attrs' in node
      ? node.attrs
          .map(
            ({ name, value }) =>
              `${name}=${name === 'class' ? value.trim() : name === 'style' ? value.replace(/;$/, '') : value}`,
          )
          .sort()
      : [];
  return [node.nodeName, attributes, node.childNodes.map(shapeOf)];
}

/** What a parser makes of `markup`, to compare. The order of attributes does not count, nor a space after a class or a semicolon after a style. A script has to hold JSON. */
export const domOf = (markup: string): string => JSON.stringify(shapeOf(parseFragment(markup)));

/** The names of the elements and their attributes. Values are left out, since each renderer has its own escapes for code. */
export function outlineOf(markup: string): string {
  const outline = (node: DefaultTreeAdapterTypes.Node): unknown =>
    'childNodes' in node
      ? [
          node.nodeName,
          'attrs' in node && node.attrs.map(({ name }) => name).sort(),
          node.childNodes.map(outline),
        ]
      : node.nodeName;
  return JSON.stringify(outline(parseFragment(markup)));
}
