export interface Doctype {
  name: string;
  publicId: string;
  systemId: string;
}

const quote = (id: string): string => id && (id.includes('"') ? ` '${id}'` : ` "${id}"`);

export function doctypeMarkup({ name, publicId, systemId }: Doctype): string {
  return `<!DOCTYPE ${name}${publicId ? ' PUBLIC' : systemId && ' SYSTEM'}${quote(publicId)}${quote(systemId)}>`;
}

/** The parts of a well-formed doctype. */
export function readDoctype(markup: string): Doctype {
  const [, name = '', keyword, , first = '', , second = ''] =
    /^<!DOCTYPE\s+([^\s>[]*)(?:\s+(PUBLIC|SYSTEM)\s+(["'])(.*?)\3(?:\s+(["'])(.*?)\5)?)?/s.exec(markup) ?? [];
  return keyword === 'PUBLIC'
    ? { name, publicId: first, systemId: second }
    : { name, publicId: '', systemId: first };
}
