import { addContent, addToCategories, attribute, HTML, type Override, override, untyped } from './edits.js';

const OBSOLETE = `${HTML}/obsolete.html#non-conforming-features`;
const deprecated = true;

/** What the standard has retired but email still needs. All of it is marked `@deprecated`. */
export const obsolete: Override[] = [
  override(
    'The data gives obsolete attributes no value type.',
    OBSOLETE,
    untyped('allowpaymentrequest browsingtopics compact declare moz-opaque noresize noshade truespeed', {
      accepts: ['boolean'],
    }),
    untyped('archive background classid codebase longdesc profile src', { accepts: ['url'] }),
    untyped(
      `abbr accept align alink attributionsrc axis behavior bgcolor border bottommargin cellpadding cellspacing char charoff
      charset clear codetype color cols coords direction face frame frameborder height hspace language leftmargin link loop
      marginheight marginwidth name rightmargin rows rules scope scrollamount scrolldelay scrolling shape size standby summary
      target text topmargin type usemap valign value valuetype version vlink vspace width wrap`,
      { accepts: ['text'] },
    ),
  ),
  override(
    'The data lacks these obsolete attributes.',
    OBSOLETE,
    attribute('div p h1 h2 h3 h4 h5 h6 legend', 'align', { accepts: ['text'], deprecated }),
    attribute('table tr', 'height', { accepts: ['text'], deprecated }),
    attribute('table tr td th', 'background', { accepts: ['url'], deprecated }),
    attribute('td th', 'nowrap', { accepts: ['boolean'], deprecated }),
    attribute('body', 'marginheight marginwidth', { accepts: ['text'], deprecated }),
  ),
  override(
    'Obsolete elements are in no content model, so they go where they used to.',
    OBSOLETE,
    addToCategories(
      '#flow #phrasing',
      'acronym applet basefont bgsound big blink font keygen marquee nobr spacer strike tt',
    ),
    addToCategories('#flow', 'center dir isindex listing multicol'),
    addToCategories('#metadata', 'nextid'),
    addContent('html', 'children', 'frameset'),
    addContent('menu', 'children', 'menuitem'),
    addContent('object', 'children', 'param'),
    addContent('ruby', 'children', 'rb rtc'),
  ),
];
