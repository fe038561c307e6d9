// What the components of common packages write. `test/conformance/packages.test.ts` renders each one.

import {
  CHILDREN,
  ELSEWHERE,
  type ElementEntry,
  exportsIn,
  type PackageEntry,
  type PackageTable,
  plain,
} from './entries.js';
import { HEADLESS_UI } from './headless-ui.js';
import { RADIX } from './radix.js';

const NO_COMPONENT: PackageEntry = { kind: 'unknown' };
const WRAPPER: PackageEntry = { kind: 'wrapper' };
const NAMESAKE: PackageEntry = { kind: 'namesake' };

const ICON: ElementEntry = { ...plain('svg'), namedBy: ['title', 'titleAccess', 'alt'] };
const LINK: ElementEntry = { kind: 'element', name: 'a', passes: 'attributes', adds: ['href'] };
const FORM: ElementEntry = { kind: 'element', name: 'form', passes: 'attributes', keeps: ['action'] };

export const BUILT_IN: PackageTable = {
  // Before version 13, the user wrote the `a` inside the link, and an image had a wrapper.
  'next/link#default': { ...LINK, slotProp: 'legacyBehavior', since: 13 },
  'next/image#default': {
    kind: 'element',
    name: 'img',
    passes: 'attributes',
    keeps: ['width', 'height', 'sizes', 'loading'],
    adds: ['src'],
    since: 13,
  },
  'next/form#default': FORM,
  'next/head#default': ELSEWHERE,

  ...exportsIn(['react-router', 'react-router-dom'], {
    Link: LINK,
    NavLink: LINK,
    Form: { ...FORM, keeps: ['action', 'method', 'encType'] },
  }),

  ...RADIX,
  ...HEADLESS_UI,

  ...exportsIn(
    [
      '@heroicons/react/*',
      '@mui/icons-material',
      '@mui/icons-material/*',
      '@phosphor-icons/react',
      '@phosphor-icons/react/*',
      '@primer/octicons-react',
      '@radix-ui/react-icons',
      '@remixicon/react',
      '@tabler/icons-react',
      'lucide-react',
      'react-bootstrap-icons',
      'react-feather',
      'react-icons/*',
    ],
    { '*': ICON },
  ),
  '@fortawesome/react-fontawesome#FontAwesomeIcon': ICON,
  'lucide-react#LucideProvider': CHILDREN,
  'react-icons/lib#*': NO_COMPONENT,

  ...exportsIn(['styled-components', 'styled-components/macro'], { default: { kind: 'styled' } }),
  'styled-components#styled': { kind: 'styled' },
  ...exportsIn(['@emotion/styled', '@emotion/styled/macro'], { default: { kind: 'styled', passesAs: true } }),
  ...exportsIn(['styled-components', 'styled-components/macro', '@emotion/react'], {
    ThemeProvider: CHILDREN,
  }),

  ...exportsIn(['motion/react', 'framer-motion'], {
    motion: WRAPPER,
    'motion.*': NAMESAKE,
    'motion.create': WRAPPER,
    'm.*': NAMESAKE,
    'm.create': WRAPPER,
    AnimatePresence: CHILDREN,
    LayoutGroup: CHILDREN,
    LazyMotion: CHILDREN,
    MotionConfig: CHILDREN,
  }),

  ...exportsIn(['motion/react-client', 'motion/react-m'], { '*': NAMESAKE }),
  'motion/react-m#create': WRAPPER,

  ...exportsIn(['mobx-react', 'mobx-react-lite'], { observer: WRAPPER }),
};
