// Radix's primitives: https://www.radix-ui.com/primitives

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

const [BUTTON, DIV, SPAN] = [plain('button'), widget('div'), widget('span')];
/** Its label usually stands in another component. */
const FIELD = widget('button');

const POPUP = { Root: CHILDREN, Trigger: BUTTON, Portal: ELSEWHERE, Content: optional(DIV) };
const DIALOG = { ...POPUP, Overlay: optional(DIV), Title: plain('h2'), Description: plain('p') };
const MENU = {
  ...POPUP,
  Group: DIV,
  Label: DIV,
  Item: DIV,
  CheckboxItem: DIV,
  RadioGroup: DIV,
  RadioItem: DIV,
  ItemIndicator: optional(SPAN),
  Separator: DIV,
  Sub: CHILDREN,
  SubTrigger: DIV,
  SubContent: optional(DIV),
};

const PRIMITIVES: Record<string, PackageTable> = {
  Accordion: { Root: DIV, Item: DIV, Header: plain('h3'), Trigger: BUTTON, Content: optional(DIV) },
  AlertDialog: { ...DIALOG, Action: BUTTON, Cancel: BUTTON },
  AspectRatio: { Root: DIV },
  Avatar: { Root: SPAN, Image: optional(widget('img')), Fallback: optional(SPAN) },
  Checkbox: { Root: FIELD, Indicator: optional(SPAN) },
  Collapsible: { Root: DIV, Trigger: BUTTON, Content: optional(DIV) },
  ContextMenu: { ...MENU, Trigger: SPAN },
  Dialog: { ...DIALOG, Close: BUTTON },
  DropdownMenu: MENU,
  HoverCard: { ...POPUP, Trigger: widget('a') },
  Label: { Root: plain('label') },
  Menubar: { ...MENU, Root: DIV, Menu: CHILDREN },
  NavigationMenu: {
    Root: widget('nav'),
    Item: widget('li'),
    Trigger: BUTTON,
    Link: widget('a'),
    Content: ELSEWHERE,
    Viewport: optional(DIV),
  },
  Popover: { ...POPUP, Anchor: DIV, Close: BUTTON },
  Progress: { Root: DIV, Indicator: DIV },
  RadioGroup: { Root: DIV, Item: FIELD, Indicator: optional(SPAN) },
  ScrollArea: { Root: DIV, Viewport: DIV, Scrollbar: optional(DIV) },
  Select: {
    ...POPUP,
    Trigger: FIELD,
    Value: SPAN,
    Icon: SPAN,
    Viewport: DIV,
    Group: DIV,
    Label: DIV,
    Item: DIV,
    ItemText: SPAN,
    ItemIndicator: optional(SPAN),
    Separator: DIV,
  },
  Separator: { Root: DIV },
  Slider: { Root: SPAN, Track: SPAN, Range: SPAN, Thumb: SPAN },
  Slot: { Root: SLOT },
  Switch: { Root: FIELD, Thumb: SPAN },
  Tabs: { Root: DIV, List: DIV, Trigger: BUTTON, Content: optional(DIV) },
  Toast: { Provider: CHILDREN, Root: ELSEWHERE, Title: DIV, Description: DIV, Action: BUTTON, Close: BUTTON },
  Toggle: { Root: BUTTON },
  ToggleGroup: { Root: DIV, Item: BUTTON },
  Toolbar: {
    Root: DIV,
    Button: BUTTON,
    Link: widget('a'),
    Separator: DIV,
    ToggleGroup: DIV,
    ToggleItem: BUTTON,
  },
  Tooltip: { ...POPUP, Provider: CHILDREN },
  VisuallyHidden: { Root: plain('span') },
};

/** Each part has a short and a long name, as `Title` and `DialogTitle`, both in its own package and in `radix-ui`. */
function entriesOf([primitive, parts]: [string, PackageTable]): PackageTable[] {
  const own = `@radix-ui/react${primitive.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
  return Object.entries(parts).flatMap(([part, behaviour]) => {
    const entry = behaviour.kind === 'element' ? { ...behaviour, slotProp: 'asChild' } : behaviour;
    return [part, part === 'Root' ? primitive : primitive + part].flatMap((name) => [
      exportsIn([own], { [name]: entry }),
      exportsIn(['radix-ui'], { [`${primitive}.${name}`]: entry }),
    ]);
  });
}

export const RADIX: PackageTable = Object.assign({}, ...Object.entries(PRIMITIVES).flatMap(entriesOf));
