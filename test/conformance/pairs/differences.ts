// The pairs on which Nu and the standards differ. There the types follow the standard.

const HTML = 'https://html.spec.whatwg.org/multipage';

/** Nu accepts these, and the standard does not. */
export const NU_IS_LAX = [
  [/^(script|style|title|textarea) > [a-z]/, `${HTML}/syntax.html#elements-2`],
  [/ > selectedcontent$/, `${HTML}/form-elements.html#the-selectedcontent-element`],
  [/^(address|dt|th) > aside$/, `${HTML}/dom.html#sectioning-content`],
  [/^search > main$/, `${HTML}/grouping-content.html#hierarchically-correct-main-element`],
  [/^(audio|video) > (audio|video)$/, `${HTML}/media.html#the-video-element`],
  [/^colgroup > script$/, `${HTML}/tables.html#the-colgroup-element`],
  [
    /^option > (a|button|datalist|embed|iframe|input|label|object|select|textarea)$/,
    `${HTML}/form-elements.html#the-option-element`,
  ],
  [/^template @(span|src)$/, `${HTML}/scripting.html#the-template-element`],
];

/** Nu rejects these, and a standard defines them. */
export const NU_IS_BEHIND = [
  [
    /@on(abort|webkit\w+)$/,
    `${HTML}/webappapis.html#event-handlers-on-elements,-document-objects,-and-window-objects`,
  ],
  [
    /@onanimation\w+$/,
    'https://drafts.csswg.org/css-animations/#event-handlers-on-elements-document-objects-and-window-objects',
  ],
  [
    /@ontransition\w+$/,
    'https://drafts.csswg.org/css-transitions/#event-handlers-on-elements-document-objects-and-window-objects',
  ],
  [
    /@onselect(start|ionchange)$/,
    'https://w3c.github.io/selection-api/#extensions-to-globaleventhandlers-interface',
  ],
  [
    /^body @ongamepad\w+$/,
    'https://w3c.github.io/gamepad/#extensions-to-the-windoweventhandlers-interface-mixin',
  ],
  [/@(part|exportparts)$/, 'https://drafts.csswg.org/css-shadow-parts/#part-attr'],
];
