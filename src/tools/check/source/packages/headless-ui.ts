// Headless UI for React: https://headlessui.com. Its first version wrote other elements.

import {
  CHILDREN,
  ELSEWHERE,
  exportsIn,
  optional,
  type PackageTable,
  plain,
  SLOT,
  widget,
} from './entries.js';

const [BUTTON, DIV] = [plain('button'), widget('div')];
/** A `Label` in the same `Field` may name it. */
const FIELD = widget('button');

/** A name with a dot also exists without it, as `DialogPanel`. */
const COMPONENTS: PackageTable = {
  Button: BUTTON,
  Checkbox: widget('span'),
  CloseButton: BUTTON,
  Description: plain('p'),
  Dialog: ELSEWHERE,
  DialogBackdrop: DIV,
  'Dialog.Panel': DIV,
  'Dialog.Title': plain('h2'),
  Disclosure: CHILDREN,
  'Disclosure.Button': BUTTON,
  'Disclosure.Panel': optional(DIV),
  Field: DIV,
  Fieldset: widget('fieldset'),
  Input: widget('input'),
  Legend: DIV,
  Listbox: CHILDREN,
  'Listbox.Button': FIELD,
  'Listbox.Option': DIV,
  'Listbox.Options': ELSEWHERE,
  Menu: CHILDREN,
  'Menu.Button': BUTTON,
  'Menu.Item': SLOT,
  'Menu.Items': ELSEWHERE,
  Popover: DIV,
  'Popover.Button': BUTTON,
  'Popover.Panel': ELSEWHERE,
  Select: widget('select'),
  Switch: FIELD,
  Tab: BUTTON,
  'Tab.Group': DIV,
  'Tab.List': DIV,
  'Tab.Panel': optional(DIV),
  'Tab.Panels': DIV,
  Textarea: widget('textarea'),
  Transition: optional(SLOT),
  'Transition.Child': optional(SLOT),
};

export const HEADLESS_UI: PackageTable = exportsIn(
  ['@headlessui/react'],
  Object.fromEntries(
    Object.entries(COMPONENTS).flatMap(([name, entry]) =>
      [name, name.replace('.', '')].map((each) => [
        each,
        { ...entry, since: 2, ...(entry !== ELSEWHERE && { elementProp: 'as' }) },
      ]),
    ),
  ),
);
