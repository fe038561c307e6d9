import { declareUtf8 } from '../../markup/files/charset.js';
import { expectPath } from '../../markup/files/read-error.js';
import type { Tree } from '../../markup/tree/types.js';

/** The output is UTF-8, whatever the file was. */
function correctCharset(tree: Tree): Tree {
  for (const meta of tree.all('meta[charset]'))
    meta.mapAttribute('charset', (value) => declareUtf8('charset', value));
  for (const meta of tree.all('meta[http-equiv="content-type" i]'))
    meta.mapAttribute('content', (value) => declareUtf8('content', value));
  return tree;
}

/**
 * An HTML file of your own as a `Tree`, in whichever encoding it was saved; `.xhtml` is read as XML. It is taken on trust,
 * as in `parseTemplate`, so never let a user choose the path or write the file. Load it once, and `clone` it for each use.
 */
export async function loadTemplate(path: string | URL): Promise<Tree> {
  expectPath('loadTemplate()', path);
  // Loaded only now, so that `send` and `includeFile` need no parser.
  const { readPage } = await import('../../markup/files/read-page.js');
  const { markup, isXml } = await readPage('loadTemplate()', path);
  const parse = isXml
    ? (await import('../../markup/tree/xhtml.js')).xhtmlTree
    : (await import('../../markup/tree/create.js')).templateTree;
  return correctCharset(parse(`loadTemplate() of ${path}`, markup));
}
