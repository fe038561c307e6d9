// The manifest of `test/types/cases/library.ts`: what libraries have, and the names that mean something to HTML or the core.

import { attribute, manifestOf, tag } from '../../support/manifests.js';

export const LIBRARY = manifestOf(
  tag(
    'ui-button',
    [
      attribute('variant', "'plain' | 'danger'", { description: 'How it looks.', default: "'plain'" }),
      attribute('pill', 'boolean', { deprecated: 'Use CSS.' }),
      attribute('label', 'string', { description: 'Not @deprecated at all.' }),
      attribute('count', 'number'),
      attribute('level', '1 | 2'),
      attribute('target', "'_blank' | string"),
      attribute('date', 'Date'),
      attribute('href', 'string'),
      attribute('dir', 'string', { description: 'Which way it reads.' }),
      attribute('inputmode', "'numeric' | 'decimal'"),
      attribute('style', 'string'),
      attribute('spellcheck', 'boolean', { default: 'true' }),
      attribute('autocorrect', 'boolean'),
    ],
    { summary: 'Starts an action.', slots: [{ name: 'icon', description: 'Stands first.' }] },
  ),
  tag('ui-odd', [
    attribute('animated', 'boolean', { default: 'true' }),
    attribute('accent', 'boolean'),
    attribute('data-open', 'boolean'),
    attribute('onboarding', 'string'),
    attribute('x-data', 'string'),
    attribute('srcdoc', 'string'),
    ...['key', 'children', 'constructor', '__proto__', 'then', 'length'].map((name) =>
      attribute(name, 'string'),
    ),
  ]),
  tag('ui-stack', [
    attribute('dir', "'row' | 'column'"),
    attribute('content', 'boolean'),
    attribute('hx-swap', 'number'),
  ]),
  tag('ui-old', [], { deprecated: true }),
);
