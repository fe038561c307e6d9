// The components of packages. `»` stands before each place where an error must be reported.

import { describe, expect, it } from 'vitest';
import { expectComponents } from '../../../src/tools/settings/components.js';
import { useScratchFile } from '../../support/files.js';
import { marksIn } from '../../support/marks.js';

const expectMarks = marksIn(useScratchFile().folder);
const inReact = (code, files = {}, settings = {}) =>
  expectMarks(
    { 'tsconfig.json': '{ "compilerOptions": { "jsxImportSource": "react" } }', 'a.tsx': code, ...files },
    { allJsx: true, accessibility: true, ...settings },
  );
const cases = (name, imports, all, settings) =>
  describe(name, () => it.each(all)('%s', (code) => inReact(`${imports}\n${code}`, {}, settings)));

cases(
  'links, images and forms',
  `import Link from 'next/link'; import Image from 'next/image'; import Form from 'next/form';
  import * as Router from 'react-router-dom'; import { X } from 'lucide-react';`,
  [
    '<Link href="/">»<button>a</button></Link>; <Router.Link to="/">»<Link href="/">a</Link></Router.Link>',
    '<button>»<Link href={url}>a</Link></button>',
    '»<Link href="/"><X /></Link>; »<Router.NavLink to="/"><X /></Router.NavLink>; <Link href="/" aria-label="a"><X /></Link>',
    '<Link href="/[id]" as="/1" prefetch={false} replace target="_blank">a</Link>; <Link href="/" »target="_new">a</Link>',
    '<Link href="/" legacyBehavior><a target="_blank">a</a></Link>',
    '<Router.NavLink to="/" end>{({ isActive }) => <b>a</b>}</Router.NavLink>',
    '<Image src={logo} alt="" fill priority sizes="50vw" placeholder="blur" />; »<Image src={logo} />',
    '<Form action={act}>»<Router.Form method="delete" encType="application/json" navigate={false} /></Form>',
    '<p id="a"><Link »id="a" href="/">a</Link></p>',
  ],
);

cases(
  'icons',
  `import { X, createLucideIcon } from 'lucide-react'; import * as Hero from '@heroicons/react/24/solid';
  import { FaBeer } from 'react-icons/fa'; import { IconContext } from 'react-icons';`,
  [
    '»<button><X size={4} className={c} /></button>; »<button><Hero.XMarkIcon /></button>; »<button><FaBeer /></button>',
    '<button><X />a</button>; <button><X aria-label="a" /></button>; <button><FaBeer title="a" /></button>; <button><X {...p} /></button>',
    'export const Icons = { close: X }; »<button><Icons.close /></button>',
    'const Own = createLucideIcon("a", []); <ul><Own /><IconContext.Provider><li /></IconContext.Provider></ul>',
  ],
);

cases(
  'Radix and Headless UI',
  `import * as D from '@radix-ui/react-dialog'; import { Tabs, Slot as S, Checkbox } from 'radix-ui';
  import { Slot } from '@radix-ui/react-slot'; import { X } from 'lucide-react'; import { forwardRef } from 'react';
  import { Menu, MenuButton, Dialog } from '@headlessui/react'; import { Other } from 'other';
  const Button = forwardRef(({ asChild = false, variant, ...props }, ref) => {
    const Comp = asChild ? Slot : 'button';
    return <Comp ref={ref} {...props} />;
  });`,
  [
    'const Root = D.Root; <Root><D.Trigger>»<Button>a</Button></D.Trigger></Root>',
    '<D.Trigger asChild><Button>a</Button></D.Trigger>; <D.Trigger asChild={x}><Button>a</Button></D.Trigger>',
    '<D.Trigger {...props}><Button>a</Button></D.Trigger>',
    'const Text = forwardRef((props, ref) => <D.Description ref={ref} {...props} />); <Text>»<div /></Text>',
    '»<Button variant="ghost"><X /></Button>; »<D.Close><X /></D.Close>; <D.Close aria-label="a"><X /></D.Close>',
    '<p><Button asChild>»<div /></Button><S.Root>»<div /></S.Root></p>',
    '<Button asChild><a href="/" /></Button>; <Slot><img /></Slot>; <Other asChild>{a ? <a href="/" /> : <img />}</Other>',
    '<Other asChild><a href="/" »herf="/" /></Other>; <Slot><div>»<img /></div></Slot>',
    '<p><D.Portal><D.Content><p>»<div /></p></D.Content></D.Portal></p>',
    '<Tabs.Root><Tabs.Content value="a"><b id="a" /></Tabs.Content><Tabs.Content value="b"><b id="a" /></Tabs.Content></Tabs.Root>',
    '<p>»<Tabs.Root type="single" /></p>; <Checkbox.Root id="a" checked />; <Tabs.Trigger aria-selected="true">a</Tabs.Trigger>',
    '<Menu>»<MenuButton><X /></MenuButton></Menu>; <p>»<Menu as="div" /><Menu as={Other} /></p>; <Dialog.Title>»<p>a</p></Dialog.Title>',
  ],
);

describe.each(['styled-components', 'styled-components/macro', '@emotion/styled'])('%s', (specifier) =>
  cases('styled', `import styled from '${specifier}'; const Box = styled.div\`top: 0\`;`, [
    '<p>»<Box $wide isOpen color="red" /><Box as="span" /><Box as={tag} /></p>',
    'const [A, B, C] = [styled(Box)``, styled("div")({}), styled.div(() => ({}))]; <p>»<A />»<B />»<C /><A as="b" /></p>',
    'const Card = styled(({ className }) => <div className={className} />)``; <p>»<Card /></p>',
    'const Img = styled.img``; »<Img src="a" />; <Img src="a" alt="" />',
  ]),
);

cases('the methods of styled', `import styled from 'styled-components';`, [
  'const Img = styled.img.attrs({ alt: "" }).withConfig({ displayName: "a" })``; <Img src="a" />; »<Img />',
  'const Img = styled.img.attrs((p) => ({ alt: p.text }))``; <Img src="a" text="a" />',
  'const Img = styled.img.attrs(unknown)``; <Img />',
  'const A = styled.span.attrs({ as: "div" })``; const B = styled(A).attrs({ as: "b" })``; <p>»<A /><B /></p>',
  'const A = styled.input.withConfig({ shouldForwardProp })``; <A size="large" aria-label="a" />',
  'const A = styled(() => <div />)``; <p><A as="b" /></p>',
]);

cases(
  'motion and wrappers',
  `import { motion, AnimatePresence } from 'motion/react'; import { observer } from 'mobx-react-lite';
  const Card = observer(() => <div />);`,
  [
    '<p><AnimatePresence>»<motion.div animate={{ x: 1 }} layout /></AnimatePresence>»<Card /></p>',
    'const [A, B] = [motion.create(Card), motion("div")]; <p>»<A />»<B /></p>',
    '<svg><motion.circle r={1} initial="a" /></svg>',
  ],
);

cases(
  'the setting',
  `import { Button, Card, Theme, Logo, Field } from 'kit'; import { Tick, Wide } from 'kit/icons'; import Link from 'next/link';`,
  [
    '<p><Theme>»<Card elevation={2} title={<b />} />»<Card.Body /></Theme><Card as="span" /><Wide /></p>',
    '<a href="/">»<Button type="primary" size="large">a</Button></a>',
    '»<button><Tick size={2} /></button>; »<Button variant="a"><Tick /></Button>; <div>»<Field name="a" /></div>',
    '<Button label="a"><Tick /></Button>; <Button />; <Logo />; <div><Field label="a" /></div>; <button><Wide /></button>',
    '<p id="a"><Button »id="a">a</Button></p>; <p>»<Link /></p>',
  ],
  {
    components: {
      'kit#Button': 'button',
      'kit#Card': 'div',
      'kit#Card.Body': 'div',
      'kit#Field': 'input',
      'kit#Logo': 'img',
      'kit#Theme': 'children',
      'kit/icons#*': 'svg',
      'kit/icons#Wide': 'span',
      'next/link#default': 'div',
    },
  },
);

it('the setting holds for our own JSX', () =>
  expectMarks(
    {
      'a.tsx': `import { Card } from '#kit'; <p>»<Card className="a" class="b" style={{}} onPick={() => {}} /></p>`,
    },
    { components: { '#kit#Card': 'div' } },
  ));

it('follows a package through the modules of the user', () =>
  inReact(
    `import * as S from './style'; import { X, Row } from './all'; <p>»<S.Box /></p>; <ul><Row /></ul>`,
    {
      'style.ts': `import * as all from 'styled-components'; const { default: styled } = all; export const Box = styled.div\`\`;`,
      'all.ts': `export * from 'lucide-react'; export * from './row';`,
      'row.tsx': 'export const Row = () => <li />;',
    },
  ));

it('leaves a version alone that behaves in another way', () =>
  inReact(`import Link from 'next/link'; <Link href="/"><a>a</a></Link>`, {
    'package.json': '{ "dependencies": { "next": "^12.3.0" } }',
  }));

it("reads the user's file where an alias gives it the name of a package", () =>
  inReact(`import { X } from 'lucide-react'; <button><X /></button>`, {
    'tsconfig.json':
      '{ "compilerOptions": { "jsxImportSource": "react", "paths": { "lucide-react": ["./x.tsx"] } } }',
    'x.tsx': 'export const X = () => <b>a</b>;',
  }));

it.each([
  [[], 'an object such as'],
  [{ Button: 'button' }, 'takes keys such as "kit#Button"'],
  [{ 'kit#Icon*': 'svg' }, 'not "kit#Icon*"'],
  [{ 'kit#Button': 'buton' }, 'not "buton". Did you mean "button"?'],
  [{ 'kit#Button': true }, 'the name of an element or "children" for "kit#Button"'],
])('the setting refuses %j', (components, message) =>
  expect(() => expectComponents('"components"', components)).toThrow(message),
);

it('follows an icon in an object that another module exports', () =>
  inReact(`import { Icons } from './icons'; »<button><Icons.close /></button>`, {
    'icons.ts': `import { X } from 'lucide-react'; export const Icons = { close: X };`,
  }));
