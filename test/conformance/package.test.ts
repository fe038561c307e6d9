// The package as its users get it: installed into empty folders.

import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import {
  COMPILERS,
  copyProject,
  ENTRIES,
  install,
  manifest,
  packInto,
  ROOT,
  run,
  succeed,
  tsc,
} from '../support/project.js';

/** The type cases in test/types, each a program of its own. */
const FOLDERS = ['cases', 'libraries', 'strict', 'email'];

const scratch = mkdtempSync(join(tmpdir(), 'tagwright-'));
const folders = {};
let tarball = '';

/** A repository of the work tree as it is, so that the test does not depend on what is committed. */
function repository() {
  const cwd = join(scratch, 'repository');
  copyProject(cwd);
  for (const args of ['init', 'add .', '-c user.name=test -c user.email=test@example.com commit -m test'])
    succeed('git', args.split(' '), { cwd });
  return `git+${pathToFileURL(cwd)}`;
}

beforeAll(() => {
  tarball = packInto(scratch);
  folders.tarball = install(
    join(scratch, 'tarball'),
    tarball,
    `@types/node@${manifest.devDependencies['@types/node']}`,
  );
  folders.git = install(join(scratch, 'git'), '--allow-git=root', repository());
  cpSync(join(folders.tarball, 'node_modules/tagwright'), join(folders.tarball, 'node_modules/second-copy'), {
    recursive: true,
  });
  for (const name of FOLDERS)
    cpSync(join(ROOT, 'test/types', name), join(folders.tarball, name), { recursive: true });
  cpSync(join(ROOT, 'test/conformance/consumer'), join(folders.tarball, 'cases'), { recursive: true });
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const node = (cwd, type, code) => run(process.execPath, [`--input-type=${type}`, '--eval', code], { cwd });

describe.each(['tarball', 'git'])('installed from %s', (source) => {
  it('runs the converter', () => {
    const cwd = folders[source];
    expect(succeed('npx', ['tagwright', 'convert'], { cwd, input: '<p>a' })).toContain("return p('a');");
    expect(succeed('npx', ['tagwright', '--version'], { cwd })).toBe(`${manifest.version}\n`);
  });

  it.each([
    ['module', 'await import'],
    ['commonjs', 'require'],
  ])('works as %s', (type, load) => {
    const code = `${ENTRIES.map((entry) => `${load}('${entry}');`).join('')} const { p, render } = ${load}('tagwright'); console.log(render(p('<')));`;
    expect(node(folders[source], type, code)).toMatchObject({ status: 0, output: '<p>&lt;</p>\n' });
  });
});

it('works beside packages that bring other versions of its dependencies', () => {
  // They come first, so that npm gives them the top of `node_modules` and nests a copy for each that needs another.
  const cwd = install(join(scratch, 'neighbours'), 'sanitize-html@2.17.5', 'cheerio@1.2.0', 'jsdom@26.1.0');
  succeed('npm', ['install', '--prefer-offline', tarball], { cwd });
  const code = `
    import sanitize from 'sanitize-html';
    import { unsafeHtml } from 'tagwright';
    import { loadTemplate } from 'tagwright/node';
    import { fromArray } from 'tagwright/tree';
    const page = (await loadTemplate('page.xhtml')).clone();
    page.one('p:nth-child(1):empty').setContent(unsafeHtml(sanitize('<b onclick="f()">a</b>') + '<!--b-->'));
    console.log(String(fromArray(page.toArray())));`;
  writeFileSync(join(cwd, 'page.xhtml'), '<!DOCTYPE html><html><head/><body><p/><!--c--></body></html>');
  expect(node(cwd, 'module', code).output).toBe(
    '<!DOCTYPE html><html><head></head><body><p><b>a</b><!--b--></p><!--c--></body></html>\n',
  );
  expect(succeed('npx', ['tagwright', 'convert', 'page.xhtml'], { cwd })).toContain(
    "body(p(), comment('c'))",
  );
});

it("two copies accept each other's values, with their rules", () => {
  const code = `
    import * as one from 'tagwright';
    import * as two from 'second-copy';
    const refused = (build) => { try { build(); } catch (error) { return error.name; } };
    console.log(JSON.stringify([
      one.div === two.div,
      one.isSafeHtml(two.b()),
      one.div(two.b('<'), one.script(one.js\`\${two.js\`f\`}(\${two.json(-1)})\`), one.style(two.css\`a\`), one.a({ href: two.unsafeUrl('javascript:f') })),
      refused(() => one.title(two.b())),
      refused(() => one.element('svg', two.script(two.js\`a<b\`))),
    ]));`;
  expect(JSON.parse(node(folders.tarball, 'module', code).output)).toEqual([
    false,
    true,
    '<div><b>&lt;</b><script>f((-1))</script><style>a</style><a href="javascript:f"></a></div>',
    'TypeError',
    'TypeError',
  ]);
});

describe.each(Object.keys(COMPILERS))('under TypeScript %s', (version) => {
  it.each([
    ['nodenext', 'dom'],
    ['nodenext', 'node'],
    ['bundler', 'dom'],
    ['bundler', 'node'],
  ])('the type cases hold with %s resolution and only the %s types', (moduleResolution, platform) => {
    const compilerOptions = {
      strict: true,
      exactOptionalPropertyTypes: true,
      skipLibCheck: false,
      declaration: true,
      jsx: 'react-jsx',
      jsxImportSource: 'tagwright',
      outDir: 'out',
      target: 'es2022',
      module: moduleResolution === 'bundler' ? 'preserve' : 'nodenext',
      moduleResolution,
      lib: platform === 'dom' ? ['es2022', 'dom'] : ['es2022'],
      types: platform === 'dom' ? [] : ['node'],
    };
    for (const rootDir of FOLDERS) {
      const config = { compilerOptions: { ...compilerOptions, rootDir }, include: [rootDir] };
      writeFileSync(join(folders.tarball, 'tsconfig.json'), JSON.stringify(config));
      expect(tsc(version, ['-p', folders.tarball])).toMatchObject({ status: 0, output: '' });
    }
  });
});

it('publint finds nothing', () => {
  expect(succeed('npx', ['publint', 'run', '--strict', tarball])).toContain('All good');
});

it('Are the Types Wrong finds nothing for an ESM-only package', () => {
  expect(run('npx', ['attw', tarball])).toMatchObject({ status: 0 });
});
