// The usual ways to wrap an element, for every element, against the packed package and with declaration files.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import snapshot from '../../generated/snapshot.json';
import { COMPILERS, install, packInto, tsc } from '../support/project.js';

const scratch = mkdtempSync(join(tmpdir(), 'tagwright-'));
let cwd = '';
beforeAll(() => {
  cwd = install(join(scratch, 'project'), packInto(scratch));
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const elements = Object.values(snapshot.elements)
  .filter(({ vocabulary, omitted }) => vocabulary !== 'xhtml' && !omitted)
  .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index);

/** What `element` cannot do without, as it is written in JSX. */
function neededBy({ attributes, requiresOneOf }) {
  const names = [
    ...Object.keys(attributes).filter((name) => attributes[name].required),
    ...requiresOneOf.map(([usual]) => usual),
  ];
  return names.map((name) => `${name}="${attributes[name].keywords[0] ?? '1'}"`).join(' ');
}

function wrappersOf(element, index, spreadsEachType) {
  const [name, needed, Props] = [element.name, neededBy(element), `ComponentProps<'${element.name}'>`];
  return `
    export const Whole${index} = (props: ${Props}) => <${name} {...props} />;
    export const Rest${index} = ({ extra, id, ...rest }: ${Props} & { extra?: 1 }) => <${name} id={id} {...rest} />;
    export const Less${index} = (props: Omit<${Props}, 'id'>) => <${name} id="a" {...props} />;
    export const Few${index} = (props: Pick<${Props}, 'id' | 'class'>) => <${name} ${needed} {...props} />;
    export const same${index} = (props: ${Props}) => props;
    export const more${index} = (props: ${name === 'input' && !spreadsEachType ? 'InputAttributes' : Props}) => ({ ...props, class: 'x' });
    export const uses${index} = [<Whole${index} ${needed} />, <Rest${index} extra={1} ${needed} />, <Less${index} ${needed} />, <Few${index} id="a" />];`;
}

const PARTICULAR = `
  export const Box = (props: Omit<ComponentProps<'input'>, 'type'>) => <input type="checkbox" {...props} />;
  export const Tick = (props: Extract<ComponentProps<'input'>, { type: 'checkbox' }>) => <input {...props} />;
  export const Typed = (props: Pick<ComponentProps<'input'>, 'type' | 'min' | 'checked'>) => <input {...props} />;
  export const Lazy = (props: Omit<ComponentProps<'img'>, 'loading'>) => <img loading="lazy" {...props} />;
  export const Thumb = (props: Pick<ComponentProps<'img'>, 'src' | 'alt'>) => <img {...props} />;
  export const Apart = ({ src, alt }: ComponentProps<'img'>) => <img src={src} alt={alt} />;
  export const Sheet = (props: Omit<ComponentProps<'link'>, 'rel'>) => <link rel="stylesheet" {...props} />;
  export const Film = (props: Pick<ComponentProps<'source'>, 'src' | 'type'>) => <source {...props} />;
  export const Filled = (props: Required<ComponentProps<'img'>>) => <img {...props} />;
  export const fromElement = (props: JSX.IntrinsicElements['img']): ComponentProps<'img'> => props;
  export const Hinted = ({ placeholder, ...rest }: InputAttributes) => <input placeholder={placeholder} {...rest} />;
  export const Custom = (props: Omit<ComponentProps<'my-card'>, 'id'>) => <my-card {...props} />;
  export interface AvatarProps extends ComponentProps<'img'> { round?: boolean }
  declare const maybe: string | undefined, image: ImgAttributes, field: InputAttributes, Picture: (props: ComponentProps<'img'>) => string;
  export const particular = [
    <Box name="a" checked />, <Tick type="checkbox" checked />, <Typed type="number" min={1} />, <Box {...field} />,
    <Lazy src="a" alt="" />, <Lazy srcset="a" alt="" />, <Thumb src={maybe} alt="" />, <Picture {...image} />,
    <img src={maybe} srcset="a" alt="" />, <Sheet href="a" />,
    // @ts-expect-error
    <input type="text" min={1} />,
    // @ts-expect-error
    <Box type="text" />,
    // @ts-expect-error
    <Lazy src="a" />,
    // @ts-expect-error
    <Thumb src={1} alt="" />,
  ];`;

const SWITCHES = [[], ['strict'], ['htmx', 'alpine'], ['strict', 'htmx', 'alpine']];

describe.each(Object.keys(COMPILERS))('under TypeScript %s', (version) => {
  it.each(SWITCHES.map((each) => [each]))('every element can be wrapped with the imports %j', (switches) => {
    // With a library's attributes, the declaration of one object for each type of input is longer than TypeScript 5.9 writes.
    const spreadsEachType = version !== '5.9' || !switches.includes('htmx');
    const imports = switches.map((name) => `import 'tagwright/${name}';`).join('');
    const head = `import type { ComponentProps, ImgAttributes, InputAttributes } from 'tagwright';import type { JSX } from 'tagwright/jsx-runtime';${imports}`;
    writeFileSync(
      join(cwd, 'wrappers.tsx'),
      head +
        PARTICULAR +
        elements.map((element, index) => wrappersOf(element, index, spreadsEachType)).join(''),
    );
    const compilerOptions = {
      strict: true,
      exactOptionalPropertyTypes: switches.length % 2 === 1,
      skipLibCheck: true,
      declaration: true,
      noEmit: true,
      jsx: 'react-jsx',
      jsxImportSource: 'tagwright',
      module: 'nodenext',
      types: [],
    };
    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    expect(elements.length).toBeGreaterThan(200);
    expect(tsc(version, ['-p', cwd]).output.replace(/(.{400}).+/g, '$1')).toBe('');
  });
});
