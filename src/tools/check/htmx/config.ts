// What a page says about how htmx is set up. What is not known counts as set.

import type { Visit } from '../visit.js';

export interface HtmxConfig {
  /** htmx 4 hands attributes down without `:inherited`. */
  readonly inheritsImplicitly: boolean;
  /** Another character stands for the colon in names. */
  readonly hasMetaCharacter: boolean;
  readonly hasExtensions: boolean;
}

export function configIn(visits: readonly Visit[]): HtmxConfig {
  const scripts = visits.filter(({ id }) => id === 'script');
  const texts = [
    ...visits
      .filter((visit) => visit.id === 'meta' && visit.value('name') === 'htmx-config')
      .map((meta) => (meta.lacks('content') ? '' : meta.value('content'))),
    ...scripts.map(({ text }) => (text?.includes('htmx') ? text : '')),
  ];
  const says = (pattern: RegExp): boolean => texts.some((text) => text === undefined || pattern.test(text));
  return {
    inheritsImplicitly:
      says(/\bimplicitInheritance\b(?!["']?\s*[:=]\s*["']?false)/) ||
      scripts.some((script) => script.value('src')?.includes('htmx-2-compat')),
    hasMetaCharacter: says(/\bmetaCharacter\b/),
    hasExtensions: says(/\b(extensions|registerExtension|defineExtension)\b/),
  };
}
