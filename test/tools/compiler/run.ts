// Runs a module as it is written and as it is compiled.

import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import * as main from 'tagwright';
import * as helpers from 'tagwright/compiled';
import { compile } from 'tagwright/compiler';
import * as runtime from 'tagwright/jsx-runtime';
import * as mathml from 'tagwright/mathml';
import * as svg from 'tagwright/svg';
import { vi } from 'vitest';

const MODULES = {
  tagwright: main,
  'tagwright/compiled': helpers,
  'tagwright/jsx-runtime': runtime,
  'tagwright/mathml': mathml,
  'tagwright/svg': svg,
};

export const compiled = (source, filename = 'view.tsx') =>
  compile(source, { filename, jsxImportSource: 'tagwright' }).code;

/** The default export of a module in TSX. */
export function load(source) {
  const { code } = transformSync(source, {
    loader: 'tsx',
    format: 'cjs',
    target: 'node20',
    jsx: 'automatic',
    jsxImportSource: 'tagwright',
  });
  return evaluate(code);
}

/** The default export of CommonJS. Stack traces call it `built.js`. */
export function evaluate(code) {
  const module = { exports: {} };
  compileFunction(code, ['module', 'require'], { filename: 'built.js' })(module, (name) => MODULES[name]);
  return module.exports.default;
}

async function settle(act) {
  try {
    return await act();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

/** All that can be seen of a view: what each step gives or throws, between the side effects that `view` logs. */
export async function observe(view) {
  const seen = [];
  const log = (value, label = value) => {
    seen.push(label);
    return value;
  };
  // Where a boundary reports what it has caught.
  vi.spyOn(console, 'error')
    .mockReset()
    .mockImplementation((error) => log(`caught ${error}`));
  let result: unknown;
  log(
    await settle(async () => {
      result = await view(log);
      return main.isSafeHtml(result) ? 'built' : result;
    }),
  );
  if (!main.isSafeHtml(result)) return seen;
  log(await settle(() => main.renderAsync(result)));
  // A second render, below a parent that reads the flags.
  log(await settle(() => main.renderAsync(svg.svg(result))));
  log(await settle(() => main.render(result)));
  return seen;
}
