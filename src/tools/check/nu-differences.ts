// Every known place where the Nu checker and the standards differ. We follow the standards. Where Nu lets a fault pass that
// real pages have, we only warn, so that a page which Nu accepts does not fail a build. A test has Nu judge each example.

import { constraints } from '../../standard/model.js';
import { explicitRoleOf, roleOf } from './rules/roles.js';
import { type Fault, type Visit, words } from './visit.js';

export interface Difference {
  readonly what: string;
  /** Markup for `body`, or after `head:` for `head`. */
  readonly example: string;
  /** Nu reports no error for a `warning` or an `error` of ours. It reports one for what is `valid` here. */
  readonly verdict: 'warning' | 'error' | 'valid';
  /** For a warning: the faults that it stands for. */
  readonly covers?: Test;
  /** For what is valid here: Nu's message. */
  readonly nuSays?: RegExp;
}

type Test = (fault: Fault, visit: Visit) => boolean;

const warning = (what: string, example: string, ...tests: Test[]): Difference => ({
  what,
  example,
  verdict: 'warning',
  covers: (fault, visit) => tests.some((test) => test(fault, visit)),
});
const error = (what: string, example: string): Difference => ({ what, example, verdict: 'error' });
const valid = (what: string, example: string, nuSays: RegExp): Difference => ({
  what,
  example,
  verdict: 'valid',
  nuSays,
});

/** `*` is any element, and `input=date` an input of that type. */
const isAmong = (elements: string, visit: Visit): boolean =>
  words(elements).some(
    (each) =>
      each === '*' ||
      each === (visit.isCustom ? 'custom' : visit.id) ||
      each === `${visit.id}=${visit.keyword('type')}`,
  );

const isNamed = (names: string | RegExp, name: string): boolean =>
  typeof names === 'string' ? names === '*' || words(names).includes(name) : names.test(name);

const on =
  (kind: Fault['kind'], elements: string, names: string | RegExp): Test =>
  (fault, visit) =>
    fault.kind === kind && isNamed(names, fault.name) && isAmong(elements, visit);

const but =
  (test: Test, exception: Test): Test =>
  (fault, visit) =>
    test(fault, visit) && !exception(fault, visit);

const NAMING = 'aria-label aria-labelledby aria-braillelabel';
const GLOBAL = constraints.globalAria.filter((name) => name !== 'aria-hidden').join(' ');
const STATES = new RegExp(`^(?!(${constraints.globalAria.join('|')})$)`);

/** A role that is written decides about the attributes that are not global. */
const ariaOnElements = (elements: string, names: string | RegExp): Test =>
  but(
    on('ARIA attribute', elements, names),
    ({ name }, visit) => STATES.test(name) && Boolean(explicitRoleOf(visit)),
  );

const ariaOnRoles =
  (roles: string, names: string | RegExp): Test =>
  ({ kind, name }, visit) =>
    kind === 'ARIA attribute' &&
    isNamed(names, name) &&
    isNamed(roles, (isNamed(NAMING, name) ? explicitRoleOf(visit) : roleOf(visit)) ?? '');

const DATES = 'input=date input=month input=week input=time input=datetime-local';

export const NU_DIFFERENCES: readonly Difference[] = [
  warning(
    'Attributes that HTML once had',
    '<p align="left">a</p>',
    but(on('obsolete attribute', '*', '*'), (fault, visit) =>
      [
        on(
          'obsolete attribute',
          '*',
          /^(attributionsrc|allowpaymentrequest|browsingtopics|moz-opaque|xml:\w+)$/,
        ),
        on('obsolete attribute', 'col colgroup thead tbody tfoot', 'bgcolor'),
        on('obsolete attribute', 'pre', 'wrap'),
      ].some((test) => test(fault, visit)),
    ),
  ),
  warning(
    'The older parts of ruby, and the parts of MathML 3 that MathML Core lacks',
    '<math><mlongdiv><mn>1</mn><mn>1</mn><mn>1</mn></mlongdiv></math>',
    on('obsolete element', '*', /^(rb|rtc|math:.*)$/),
    on('unknown element', '*', /^math/),
  ),
  warning(
    '`size` on an input that has no text',
    '<input type="checkbox" size="1">',
    but(
      on('unknown attribute', 'input', 'size'),
      on('unknown attribute', 'input=hidden input=number input=range', '*'),
    ),
  ),
  warning(
    'Some forbidden descendants',
    '<search><main></main></search>',
    on('descendant', '*', 'option'),
    on('descendant', 'main', 'search'),
    on('descendant', 'aside', 'address dt th'),
    on('descendant', 'selectedcontent', 'body'),
    on('descendant', 'audio video', 'audio video'),
  ),
  warning(
    'References to an id that no element has',
    '<p aria-describedby="a">a</p>',
    on('missing id', '*', /^(popovertarget|aria-(?!activedescendant))/),
    on('missing id', 'output', 'for'),
  ),
  warning(
    'Values that Nu does not look into',
    '<input pattern="(">',
    on('value', '*', 'Email Pattern SerializedPermissionsPolicy repeated-after-comma'),
  ),
  warning(
    '`autocomplete` on a search field, and on some fields for times',
    '<input type="search" autocomplete="nope">',
    on('value', 'input=search input=time input=week input=datetime-local', 'AutoComplete'),
  ),
  warning(
    'Roles that ARIA in HTML does not allow on these elements',
    '<nav role="directory">a</nav>',
    on('role', '*', 'directory'),
    on('role', 'slot', '*'),
    on('role', 'area', 'button'),
    on('role', 'body', 'none presentation application'),
    on('role', 'link', 'none presentation link'),
    on('role', 'input=image', 'combobox'),
    (fault, visit) => visit.has('list') && on('role', 'input', 'textbox searchbox spinbutton')(fault, visit),
  ),
  warning(
    'A banner or a page footer inside a section',
    '<main><header role="banner">a</header></main>',
    on('role', 'header', 'banner'),
    on('role', 'footer', 'contentinfo'),
  ),
  warning(
    'A role without its owner, below an element that is only presentation',
    '<div role="presentation"><span role="option">a</span></div>',
    ({ kind }, { parent }) => kind === 'missing owner' && parent?.value('role') === 'presentation',
  ),
  warning(
    'A role without its owner, on a section of a table',
    '<table><tbody role="option"><tr><td>a</td></tr></tbody></table>',
    on('missing owner', 'thead tbody tfoot', '*'),
  ),
  warning(
    'An item in a group that is in no tree',
    '<div role="group"><div role="treeitem">a</div></div>',
    (fault, visit) =>
      on('missing owner', '*', 'treeitem')(fault, visit) &&
      Boolean(visit.closest((each) => explicitRoleOf(each) === 'group')),
  ),
  warning(
    'The states of a role on a `slot`',
    '<slot role="heading" aria-level="1">a</slot>',
    (fault, visit) =>
      on(
        'ARIA attribute',
        'slot',
        constraints.roles[explicitRoleOf(visit) ?? '']?.takes.join(' ') ?? '',
      )(fault, visit),
  ),
  warning(
    'ARIA attributes on elements that do not take them',
    '<address aria-label="a">a</address>',
    ariaOnElements(
      'html head title col colgroup map picture source style track script noscript template slot img datalist option',
      GLOBAL,
    ),
    ariaOnElements('body dd dt details figure form img li optgroup section select td', 'aria-expanded'),
    ariaOnElements('address footer header hgroup label aside', NAMING),
    ariaOnElements('datalist option', 'aria-hidden'),
    ariaOnElements('li td', 'aria-level'),
    ariaOnElements('td', 'aria-selected aria-required aria-readonly'),
    ariaOnElements('select', 'aria-autocomplete aria-multiselectable aria-placeholder'),
    ariaOnElements(DATES, 'aria-valuemin aria-valuemax'),
    ariaOnElements('input=number', 'aria-placeholder'),
    ariaOnElements('input=radio input=file', 'aria-required aria-selected'),
    ariaOnElements('embed custom', STATES),
  ),
  warning(
    'ARIA attributes that an earlier version allowed on these roles',
    '<nav aria-expanded="true">a</nav>',
    ariaOnRoles(
      `alert alertdialog article banner complementary contentinfo definition dialog document feed figure form grid group heading image img list
      listitem log main marquee math menu menubar navigation note radiogroup region rowgroup search separator status tablist tabpanel term
      timer toolbar tooltip tree treegrid`,
      'aria-expanded',
    ),
    ariaOnRoles('grid gridcell listitem tablist treegrid', 'aria-level'),
    ariaOnRoles('definition none term time tooltip', NAMING),
    ariaOnRoles('menuitemradio radio', 'aria-selected'),
    ariaOnRoles('combobox search', 'aria-orientation'),
    ariaOnRoles('rowgroup', 'aria-activedescendant'),
    ariaOnRoles('directory', STATES),
  ),

  error('The content of a `template`', '<template><span><h1>a</h1></span></template>'),
  error('Text in a `noscript` among options', '<select><noscript>a</noscript></select>'),
  error(
    'A `selectedcontent` in an option',
    '<select><option>a<selectedcontent></selectedcontent></option></select>',
  ),
  error(
    'A `legend` after the options of its group',
    '<select><optgroup><option>a</option><legend>b</legend></optgroup></select>',
  ),

  valid('CSS, which we do not check', '<p style="a b">a</p>', /^CSS:/),
  valid(
    'Event handlers that Nu lacks',
    '<p onselectstart="a()">a</p>',
    /^Attribute “on(abort|select(start|ionchange)|(animation|gamepad|transition)\w+)” not allowed/,
  ),
  valid('Shadow parts', '<p part="a">a</p>', /Attribute “(export)?parts?” not allowed/),
  valid(
    'A `link` that holds rendering up until an element is there',
    'head:<link rel="expect" href="#a" blocking="render">',
    /^A “link” element with a “blocking”/,
  ),
  valid(
    'A word of `sandbox` from the Storage Access API',
    '<iframe sandbox="allow-storage-access-by-user-activation"></iframe>',
    /“allow-storage-access-by-user-activation” is not/,
  ),
  valid(
    'The roles of ARIA 1.3 and of Digital Publishing ARIA 1.1',
    '<div role="comment">a</div>',
    /^Bad value “(comment|mark|section(head|foot)er|suggestion|doc-page(head|foot)er)” for attribute “role”/,
  ),
  valid(
    'The attributes of ARIA 1.3',
    '<table><tr aria-rowindextext="a"><td>a</td></tr></table>',
    /“aria-(row|col)indextext” not allowed/,
  ),
  valid(
    '`undefined` as the value of `aria-hidden`',
    '<p aria-hidden="undefined">a</p>',
    /^Bad value “undefined” for attribute “aria-hidden”/,
  ),
  valid(
    'Several ids in `aria-details` and `aria-errormessage`',
    '<p aria-details="a b" id="a"><b id="b">b</b></p>',
    /“aria-(details|errormessage)”.* must not contain whitespace/,
  ),
  valid(
    'A role on an element of MathML',
    '<math><mi role="img">a</mi></math>',
    /^Attribute “role” not allowed on element “m\w+”/,
  ),
  valid(
    'What SVG 2 allows in shapes and text',
    '<svg><path d="M0 0"><linearGradient /></path></svg>',
    /^Element “(clipPath|\w+Gradient|marker|mask|pattern|script|style)” not allowed as child of element “(circle|clipPath|ellipse|filter|line|linearGradient|path|poly\w+|rect|text)”/,
  ),
  valid(
    'Attributes that Filter Effects gives a default',
    '<svg><filter><feBlend /></filter></svg>',
    /^Element “fe\w+” is missing (a )?required/,
  ),
];

/** Whether the fault is one that we only warn of. */
export const isTolerated: Test = (fault, visit) =>
  NU_DIFFERENCES.some(({ covers }) => covers?.(fault, visit));
