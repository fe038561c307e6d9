import type { Attribute } from '../model.js';
import { addContent, addToCategories, attribute, HTML, type Override, override, untyped } from './edits.js';

const OBSOLETE = `${HTML}/obsolete.html#non-conforming-features`;
const DATA_BOUND = 'button div input label legend object select span';
const text: Partial<Attribute> = { accepts: ['text'], deprecated: true };
const url: Partial<Attribute> = { accepts: ['url'], deprecated: true };
const boolean: Partial<Attribute> = { accepts: ['boolean'], deprecated: true };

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
      marginheight marginwidth name rev rightmargin rows rules scope scrollamount scrolldelay scrolling shape size standby summary
      target text topmargin type usemap valign value valuetype version vlink vspace width wrap`,
      { accepts: ['text'] },
    ),
  ),
  override(
    'The data lacks these obsolete attributes.',
    OBSOLETE,
    attribute('div p h1 h2 h3 h4 h5 h6 input legend object', 'align', text),
    attribute('iframe input object', 'hspace vspace', text),
    attribute('table thead tbody tfoot tr', 'height', text),
    attribute('table thead tbody tfoot tr td th', 'background', url),
    attribute('table', 'bordercolor datapagesize valign', text),
    attribute('td th', 'nowrap', boolean),
    attribute('body', 'marginheight marginwidth', text),
    attribute('html', 'manifest', url),
    attribute('Global', 'xml:base', url),
    attribute('a link', 'methods urn', text),
    attribute('area', 'nohref', boolean),
    attribute('iframe', 'allowtransparency framespacing', text),
    attribute('img', 'lowsrc', url),
    attribute('input', 'border', text),
    attribute('input', 'ismap', boolean),
    attribute('input=image', 'usemap', text),
    attribute('menu', 'label type', text),
    attribute('meta', 'scheme', text),
    attribute('object', 'code', text),
    attribute('object', 'typemustmatch', boolean),
    attribute('option', 'name', text),
    attribute('script', 'event for', text),
    attribute(`${DATA_BOUND} a fieldset iframe img textarea`, 'datafld', text),
    attribute(`${DATA_BOUND} a iframe img option table textarea`, 'datasrc', text),
    attribute(`${DATA_BOUND} option table`, 'dataformatas', text),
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
