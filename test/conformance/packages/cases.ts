// How to use each entry of the built-in table: what has to stand around it, and which props it needs.

/** For each `*` in the table, an export that it stands for. */
const SAMPLES = {
  '@heroicons/react/*#*': '@heroicons/react/24/outline#XMarkIcon',
  '@mui/icons-material#*': '@mui/icons-material#Close',
  '@mui/icons-material/*#*': '@mui/icons-material/Close#default',
  '@phosphor-icons/react#*': '@phosphor-icons/react#XIcon',
  '@phosphor-icons/react/*#*': '@phosphor-icons/react/ssr#XIcon',
  '@primer/octicons-react#*': '@primer/octicons-react#XIcon',
  '@radix-ui/react-icons#*': '@radix-ui/react-icons#Cross1Icon',
  '@remixicon/react#*': '@remixicon/react#RiCloseLine',
  '@tabler/icons-react#*': '@tabler/icons-react#IconX',
  'lucide-react#*': 'lucide-react#X',
  'react-bootstrap-icons#*': 'react-bootstrap-icons#X',
  'react-feather#*': 'react-feather#X',
  'react-icons/*#*': 'react-icons/fa#FaBeer',
};

/** The parts that a part of a Radix primitive needs around it, inside its `Root`. The first match counts. */
const RADIX_PARENTS: [RegExp, string[]][] = [
  [/^(\w+ Root|\w+ Provider)$/, []],
  [/^Accordion (Header|Trigger|Content)/, ['Item value="a"']],
  [/^(ContextMenu|DropdownMenu|Menubar) (Trigger|Portal|Content|Menu)$/, []],
  [/Menu(bar)? Sub(Trigger|Content)/, ['Content forceMount', 'Sub open']],
  [/^(ContextMenu|DropdownMenu|Menubar) RadioItem/, ['Content forceMount', 'RadioGroup']],
  [/^(ContextMenu|DropdownMenu|Menubar) ItemIndicator/, ['Content forceMount', 'CheckboxItem checked']],
  [/^(ContextMenu|DropdownMenu|Menubar) /, ['Content forceMount']],
  [/^AlertDialog Cancel/, ['Content']],
  [/^NavigationMenu (Trigger|Link|Content)/, ['List', 'Item value="a"']],
  [/^RadioGroup Indicator/, ['Item value="a"']],
  [/^Select Item(Text|Indicator)/, ['Content', 'Item value="a"']],
  [/^Select Label/, ['Content', 'Group']],
  [/^Select (Viewport|Group|Item|Separator)/, ['Content']],
  [/^Tabs Trigger/, ['List']],
  [/^Toolbar ToggleItem/, ['ToggleGroup type="single"']],
];

/** These open each primitive, and choose its item `a`. */
const RADIX_ROOT_PROPS = {
  Accordion: 'type="single" value="a"',
  Checkbox: 'checked',
  Menubar: 'value="a"',
  NavigationMenu: 'value="a"',
  Progress: '',
  RadioGroup: 'value="a"',
  ScrollArea: 'type="always"',
  Select: 'open value="a"',
  Slider: '',
  Tabs: 'value="a"',
  ToggleGroup: 'type="single"',
};

function radixUse(primitive, part) {
  const rootProps = RADIX_ROOT_PROPS[primitive] ?? 'open';
  const parents = [
    ...(/^(Toast|Tooltip)$/.test(primitive) && part !== 'Provider' ? ['Provider'] : []),
    ...(/^(Root|Provider)$/.test(part) ? [] : [`Root ${rootProps}`]),
    ...(primitive === 'Menubar' && !/^(Root|Menu)$/.test(part) ? ['Menu value="a"'] : []),
    ...(RADIX_PARENTS.find(([pattern]) => pattern.test(`${primitive} ${part}`))?.[1] ?? []),
  ].map((parent) => `Radix.${primitive}.${parent}`);
  const own =
    { Image: 'src="a.png"', Action: 'altText="a"', ToggleGroup: 'type="single"' }[part] ?? 'value="a"';
  const props = part === 'Root' ? rootProps : /Content$/.test(part) ? `${own} forceMount` : own;
  // A toast and the content of a navigation menu are written into a viewport.
  const hasViewport = /^(Toast (?!Provider)|NavigationMenu Content)/.test(`${primitive} ${part}`);
  const beside = hasViewport ? `<Radix.${primitive}.Viewport />` : '';
  return { parents, props, beside };
}

const HEADLESS_PARENTS: [RegExp, string[]][] = [
  [/^Description/, ['Field']],
  [/^Legend/, ['Fieldset']],
  [/^Dialog./, ['Dialog open onClose={() => {}}']],
  [/^Disclosure./, ['Disclosure defaultOpen']],
  [/^Listbox./, ['Listbox']],
  [/^Menu./, ['Menu']],
  [/^Popover./, ['Popover']],
  [/^Tab(List|Panels?)?$/, ['TabGroup']],
  [/^TransitionChild/, ['Transition show as="div"']],
];
const HEADLESS_PROPS: [RegExp, string][] = [
  [/^Dialog$/, 'open onClose={() => {}}'],
  [/^Transition$/, 'show'],
  [/^TabPanel$/, 'static'],
  [/^(ListboxOptions|MenuItems|PopoverPanel)$/, 'static portal'],
];

const PROPS = {
  'next/link#default': 'href="/a"',
  'next/image#default': 'src="/a.png" alt="" width={1} height={1} unoptimized',
  'next/form#default': 'action="/a"',
  FontAwesomeIcon: 'icon={{ prefix: "fas", iconName: "a", icon: [1, 1, [], "", "M0 0"] }}',
  LazyMotion: 'features={domAnimation}',
  Link: 'to="/a"',
  NavLink: 'to="/a"',
  ThemeProvider: 'theme={{}}',
};

export const HEADING = `import * as Radix from 'radix-ui';
import * as Headless from '@headlessui/react';
import { createMemoryRouter, RouterProvider } from 'react-router';
import { domAnimation } from 'motion/react';
const Router = ({ children }) => <RouterProvider router={createMemoryRouter([{ path: '/', element: children }])} />;`;

/** `parents` are start tags without their brackets, the outermost first. `beside` goes into the outermost, and `inside` into the component. */
export function useOf(key) {
  const [specifier, name] = (SAMPLES[key] ?? key.replace(/\*$/, 'article')).split('#');
  const use = {
    specifier,
    name,
    parents: [],
    props: PROPS[key] ?? PROPS[name] ?? '',
    beside: '',
    inside: '',
  };
  if (specifier.startsWith('react-router')) return { ...use, parents: ['Router'] };
  if (specifier === '@headlessui/react') {
    const found = (rows) => rows.find(([pattern]) => pattern.test(name.replace('.', '')))?.[1];
    const parents = (found(HEADLESS_PARENTS) ?? []).map((parent) => `Headless.${parent}`);
    // A group without a tab writes a guard for the focus before itself.
    const inside = /^Tab\.?Group$/.test(name) ? '<Headless.Tab />' : '';
    return { ...use, parents, inside, props: found(HEADLESS_PROPS) ?? '' };
  }
  if (!specifier.includes('radix-ui') || specifier.endsWith('icons')) return use;
  const own = specifier.replace('@radix-ui/react', '').replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const [primitive, part] = specifier === 'radix-ui' ? name.split('.') : [own, name];
  return { ...use, ...radixUse(primitive, part.replace(primitive, '') || 'Root') };
}
