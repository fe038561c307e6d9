import {
  attribute,
  element,
  everywhere,
  HTML,
  keywordsInAnyCase,
  type Override,
  override,
  removeAttribute,
  replaceAttribute,
  replaceEverywhere,
  untyped,
  words,
} from './edits.js';

const SUBMIT_ATTRIBUTES = { formaction: 'url', formnovalidate: 'boolean', formtarget: 'format' } as const;

export const htmlAttributes: Override[] = [
  override(
    'These take structured values, and `data-*` is missing.',
    `${HTML}/dom.html#global-attributes`,
    replaceEverywhere('class', { accepts: ['class'] }),
    replaceAttribute('iframe', 'srcdoc', { accepts: ['frame-source'] }),
    attribute('Global', 'data-*', { accepts: ['data'] }),
    removeAttribute('MathGlobal', 'data-*'),
  ),
  override(
    'Shadow parts come from another standard.',
    'https://drafts.csswg.org/css-shadow-parts/#part-attr',
    attribute('Global', 'part', { accepts: ['tokens'] }),
    attribute('Global', 'exportparts', { accepts: ['format'] }),
  ),
  override(
    'RDFa adds global attributes, and `property` can stand in for `name` and `rel`.',
    'https://www.w3.org/TR/html-rdfa/#extensions-to-the-html5-syntax',
    attribute('Global', 'about content datatype prefix resource vocab', { accepts: ['text'] }),
    attribute('Global', 'property rel rev typeof', { accepts: ['tokens'] }),
    attribute('Global', 'inlist', { accepts: ['boolean', 'format'] }),
    element('meta', { requiresOneOf: [words('name charset http-equiv itemprop property')] }),
    element('link', { requiresOneOf: [words('href imagesrcset resource'), words('rel itemprop property')] }),
  ),
  override(
    'HTML allows `xml:lang` beside a `lang` of the same value.',
    `${HTML}/dom.html#the-lang-and-xml:lang-attributes`,
    attribute('Global', 'xml:lang', { deprecated: false }),
  ),
  override(
    'An image needs `alt`, also where the standard excuses it, since `alt=""` is always possible.',
    `${HTML}/images.html#alt`,
    attribute('img', 'alt', { required: true }),
  ),
  override(
    'The data is behind on what is required.',
    `${HTML}/indices.html#attributes-3`,
    attribute('optgroup', 'label', { required: false }),
    attribute('map', 'name', { required: true }),
    attribute('meter', 'value', { required: true }),
    element('source', { requiresOneOf: [words('src srcset')] }),
  ),
  override(
    'These are in the standard, but missing from the data or marked as experimental.',
    `${HTML}/indices.html#attributes-3`,
    attribute('img', 'controls', { accepts: ['boolean'] }),
    attribute('input=color', 'alpha colorspace', { proposed: false }),
    attribute('template', 'shadowrootslotassignment', { proposed: false }),
    attribute('template', 'for', { accepts: ['text'], proposed: false }),
    attribute('embed', '*', { accepts: ['anything'] }),
    attribute('audio video', 'preload', { keywords: [''] }),
    attribute('link', 'as', { keywords: ['text'] }),
    attribute('iframe', 'sandbox', {
      keywords: words('allow-top-navigation-to-custom-protocols allow-storage-access-by-user-activation'),
    }),
    replaceAttribute('html', 'xmlns', { keywords: ['http://www.w3.org/1999/xhtml'] }),
  ),
  override(
    'These are in other standards that browsers follow.',
    'https://w3c.github.io/html-media-capture/#the-capture-attribute',
    removeAttribute('input', 'capture'),
    attribute('input=file', 'capture', { accepts: ['boolean'], keywords: words('user environment') }),
    attribute('input=file', 'webkitdirectory', { accepts: ['boolean'] }),
    untyped('disablepictureinpicture disableremoteplayback', { accepts: ['boolean'] }),
    untyped('controlslist', {
      accepts: ['tokens'],
      keywords: words('nodownload nofullscreen noremoteplayback'),
    }),
  ),
  override(
    'Only the submit buttons among inputs take the attributes for form submission.',
    `${HTML}/input.html#input-type-attr-summary`,
    removeAttribute('input', 'formaction formenctype formmethod formnovalidate formtarget'),
    ...Object.entries(SUBMIT_ATTRIBUTES).map(([name, kind]) =>
      attribute('input=submit input=image', name, { accepts: [kind] }),
    ),
    attribute('input=submit input=image', 'formmethod', { keywords: words('post get dialog') }),
    attribute('input=submit input=image', 'formenctype', {
      keywords: words('application/x-www-form-urlencoded multipart/form-data text/plain'),
    }),
  ),
  override(
    'These types of `input` must have no `value`.',
    `${HTML}/input.html#file-upload-state-(type=file)`,
    attribute('input', 'value', { exceptTypes: words('file image') }),
  ),
  override(
    'The bare name has a meaning, so `true` and `false` do.',
    `${HTML}/common-microsyntaxes.html#keywords-and-enumerated-attributes`,
    everywhere('crossorigin download hidden popover sandbox', { accepts: ['boolean'] }),
  ),
  override(
    'Keywords match in any letter case, and these spellings are in wide use.',
    `${HTML}/common-microsyntaxes.html#keywords-and-enumerated-attributes`,
    keywordsInAnyCase(),
    attribute('meta', 'http-equiv', {
      spellings: words('Content-Type Content-Security-Policy Default-Style X-UA-Compatible'),
    }),
  ),
];
