import { readFile, stat } from 'node:fs/promises';
import type { Tree } from '../tree/types.js';
import { expectPath, readError } from './read-error.js';

const MAX_BYTES = 32_000_000;

/** The output is UTF-8, whatever the file was. */
function correctCharset(tree: Tree): Tree {
  for (const meta of tree.all('meta[charset]:not([charset="utf-8" i])'))
    meta.setAttributes({ charset: 'utf-8' });
  for (const meta of tree.all('meta[http-equiv="content-type" i]')) {
    meta.mapAttribute('content', (content) =>
      content.replace(/(charset\s*=\s*["']?)(?!["']?utf-8)[^\s;"']+/i, '$1utf-8'),
    );
  }
  return tree;
}

/**
 * An HTML file of your own as a `Tree`, in whichever encoding it was saved. It is taken on trust, as in `parseTemplate`,
 * so never let a user choose the path or write the file. Load it once, and `clone` it for each use.
 */
export async function loadTemplate(path: string | URL): Promise<Tree> {
  expectPath('loadTemplate()', path);
  // Loaded only now, so that `send` and `includeFile` need no parser.
  const [{ decodeHtml }, { templateTree }] = await Promise.all([
    import('./decode-html.js'),
    import('../tree/create.js'),
  ]);
  let markup: string;
  try {
    if ((await stat(path)).size > MAX_BYTES)
      throw new Error(`it is larger than the limit of ${MAX_BYTES / 1e6} MB`);
    markup = decodeHtml(await readFile(path));
  } catch (cause) {
    throw readError('loadTemplate()', path, cause);
  }
  return correctCharset(templateTree(`loadTemplate() of ${path}`, markup));
}
