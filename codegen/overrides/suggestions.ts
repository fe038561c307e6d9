import { attribute, everywhere, HTML, type Override, override, replaceAttribute, words } from './edits.js';

const HYPERLINK_TYPES = 'help license next prev search';
const ANNOTATIONS = 'external nofollow noopener noreferrer opener';
const NOT_ON_FORMS = 'alternate author privacy-policy terms-of-service';
const TARGETS = words('_blank _self _parent _top');

const AUTOFILL = `on off shipping billing home work mobile fax pager name honorific-prefix given-name additional-name family-name
  honorific-suffix nickname username new-password current-password one-time-code organization-title organization
  street-address address-line1 address-line2 address-line3 address-level4 address-level3 address-level2 address-level1
  country country-name postal-code cc-name cc-given-name cc-additional-name cc-family-name cc-number cc-exp cc-exp-month
  cc-exp-year cc-csc cc-type transaction-currency transaction-amount language bday bday-day bday-month bday-year sex url
  photo tel tel-country-code tel-national tel-area-code tel-local tel-local-prefix tel-local-suffix tel-extension email
  impp webauthn`;

const AUTOFILLED_INPUTS = words(
  'hidden text search url tel email password date month week time datetime-local number range color',
)
  .map((type) => `input=${type}`)
  .join(' ');

/** Keywords of open attributes, which the data only names a checker for. */
export const suggestions: Override[] = [
  override(
    'Link types.',
    `${HTML}/links.html#linkTypes`,
    attribute('a area svg:a', 'rel', {
      keywords: words(`${HYPERLINK_TYPES} ${ANNOTATIONS} ${NOT_ON_FORMS} bookmark tag`),
    }),
    attribute('form', 'rel', { keywords: words(`${HYPERLINK_TYPES} ${ANNOTATIONS}`) }),
    attribute('link', 'rel', {
      keywords:
        words(`${HYPERLINK_TYPES} ${NOT_ON_FORMS} canonical dns-prefetch expect icon manifest modulepreload pingback
        preconnect prefetch preload stylesheet`),
    }),
  ),
  override(
    'Navigable target keywords.',
    `${HTML}/document-sequences.html#valid-navigable-target-name-or-keyword`,
    attribute('a area base form svg:a', 'target', { keywords: TARGETS }),
    everywhere('formtarget', { keywords: TARGETS }),
  ),
  override(
    'Autofill field names.',
    `${HTML}/form-control-infrastructure.html#autofill`,
    attribute(`select textarea ${AUTOFILLED_INPUTS}`, 'autocomplete', { keywords: words(AUTOFILL) }),
  ),
  override(
    'Standard metadata names. The data mixes the values for `http-equiv` into `content`.',
    `${HTML}/semantics.html#standard-metadata-names`,
    attribute('meta', 'name', {
      keywords: words(
        'application-name author color-scheme description generator keywords referrer robots theme-color viewport',
      ),
    }),
    replaceAttribute('meta', 'content', { accepts: ['text'] }),
  ),
  override(
    'The names that search engines, phones and previews of links read. With more than 19 for `name`, TypeScript refuses a spread of `MetaAttributes`.',
    'https://ogp.me/',
    attribute('meta', 'name', {
      keywords: words(
        'format-detection googlebot mobile-web-app-capable twitter:card twitter:description twitter:image twitter:title',
      ),
    }),
    attribute('meta', 'property', {
      accepts: ['tokens'],
      keywords:
        words(`og:title og:description og:type og:url og:site_name og:locale og:image og:image:alt og:image:width og:image:height
        article:author article:published_time article:modified_time article:tag`),
    }),
  ),
];
