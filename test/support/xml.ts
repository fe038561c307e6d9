import { SaxesParser } from 'saxes';

/** The elements of an XML document in order, read by a strict parser that throws on the first error. */
export function parseXml(markup) {
  const parser = new SaxesParser({ xmlns: true });
  const [elements, open] = [[], []];
  const addText = (text) => {
    for (const element of open) element.text += text;
  };
  parser.on('opentag', ({ name, uri, attributes }) => {
    const values = Object.fromEntries(
      Object.values(attributes).map((attribute) => [attribute.name, attribute.value]),
    );
    open.push({ name, uri, attributes: values, text: '' });
    elements.push(open.at(-1));
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(String(markup)).close();
  return elements;
}

/** What XML does to any text: it cannot hold some characters at all. */
export const representable = (text) =>
  text.replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\uFFFD');
