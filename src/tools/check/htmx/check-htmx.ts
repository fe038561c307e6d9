// The rule `htmx-version`.

import { attributeRuleOf, ONLY_GLOBALS } from '../../../standard/model.js';
import { nearestTo } from '../nearest.js';
import { type IdScope, quote, type Visit } from '../visit.js';
import {
  counterpartOf,
  isInheritable,
  namesIn,
  partsOf,
  remedyFor,
  type Version,
  versionsWith,
} from './attributes.js';
import { configIn, type HtmxConfig } from './config.js';
import { missedHeirOf, written } from './inheritance.js';
import { problemsWithOutOfBand, problemsWithSwap, problemsWithTrigger } from './values.js';

/** A message, and the name to write instead. */
type Complaint = [message: string, to?: string | undefined];

/** `hx-disable` is in both versions, but 2 ignores the element, and 4 disables others during a request. */
function problemWithDisable(visit: Visit, name: string, version: Version): Complaint | undefined {
  const value = visit.value(name);
  const [isMistaken, base, meaning] =
    version === 4
      ? [value === '' || value === 'true', 'hx-ignore', 'takes the elements to disable during a request']
      : [
          /^([#.]|(this|closest|find|next|previous)\b)/.test(value ?? ''),
          'hx-disabled-elt',
          'switches htmx off',
        ];
  const to = partsOf(name).prefix + base;
  return isMistaken ? [`In htmx ${version}, "${name}" ${meaning}: write "${to}"`, to] : undefined;
}

function problemWithName(visit: Visit, name: string, version: Version): Complaint | undefined {
  const { prefix, base, suffix } = partsOf(name);
  const versions = versionsWith(base);
  if (!versions && !base.startsWith('hx-')) return undefined;
  const rule = attributeRuleOf(visit.rule ?? ONLY_GLOBALS, visit.given, name);
  // `unknown-attribute` reports what the model lacks, and `preload` on `video` is HTML's own.
  if (rule ? !rule.entry && !base.startsWith('hx-') : !visit.isCustom) return undefined;
  if (visit.isCustom && !base.startsWith('hx-')) return undefined;

  const lacks = `htmx ${version} has no attribute "${name}"`;
  const spell = (other: string): string =>
    (other.startsWith('hx-') ? prefix : '') + other + (version === 4 ? suffix : '');
  if (!versions) {
    const nearest = nearestTo(base, namesIn(version));
    return nearest ? [`${lacks}. Did you mean "${spell(nearest)}"?`, spell(nearest)] : [lacks];
  }
  if (!versions.includes(version)) {
    const counterpart = counterpartOf(base);
    return counterpart
      ? [`${lacks}: write "${spell(counterpart)}"`, spell(counterpart)]
      : [`${lacks}: ${remedyFor(base) ?? `it is from htmx ${versions[0]}`}`];
  }
  if (version === 2 && suffix) {
    const to = spell(base === 'hx-disable' ? 'hx-disabled-elt' : base);
    return [`${lacks}: write "${to}"${suffix === ':inherited' ? ', which is inherited as it is' : ''}`, to];
  }
  return base === 'hx-disable' ? problemWithDisable(visit, name, version) : undefined;
}

function problemWithInheritance(visit: Visit, name: string): Complaint | undefined {
  const { prefix, base, suffix } = partsOf(name);
  const heir = isInheritable(base) && !suffix.includes(':inherited') && missedHeirOf(visit, name);
  if (!heir) return undefined;
  const to = `${prefix}${base}:inherited${suffix}`;
  return [`In htmx 4, "${name}" on ${visit.tag} does not reach the ${heir.tag} inside: write "${to}"`, to];
}

function problemsWithValue(visit: Visit, name: string, version: Version, config: HtmxConfig): string[] {
  const { base } = partsOf(name);
  const value = visit.element.attributes.get(name)?.value;
  if (value === undefined || !/^hx-(trigger|swap|swap-oob)$/.test(base)) return [];
  const mayExtend = (each: Visit): boolean =>
    version === 2 && (written(each, 'hx-ext') !== undefined || each.element.hasUnknownAttributes === true);
  const hasExtensions = config.hasExtensions || mayExtend(visit) || visit.closest(mayExtend) !== undefined;
  const problems =
    base === 'hx-trigger'
      ? problemsWithTrigger(value, version)
      : (base === 'hx-swap' ? problemsWithSwap : problemsWithOutOfBand)(value, version, hasExtensions);
  return [...new Set(problems)].map((problem) => `In ${name}=${quote(value)}, ${problem}`);
}

function checkAttribute(visit: Visit, name: string, version: Version, config: HtmxConfig): void {
  const { prefix, base } = partsOf(name);
  const { addedAttribute } = visit.run.options;
  const isAdded = addedAttribute(name) ?? addedAttribute(name.slice(prefix.length));
  const isRespelt = version === 4 && config.hasMetaCharacter && (!versionsWith(base) || /^hx-on-/.test(base));
  const [message, to] =
    (isAdded || isRespelt ? undefined : problemWithName(visit, name, version)) ??
    (version === 2 || config.inheritsImplicitly ? undefined : problemWithInheritance(visit, name)) ??
    [];
  const from = visit.element.attributes.get(name)?.spelling ?? name;
  // The new name changes what the page does, so it is only suggested. JSX cannot spell one with two colons.
  const renaming = to && !/:.*:/.test(to) ? { from, to, isCertain: false } : undefined;
  if (message) visit.report('htmx-version', message, { attribute: name, renaming });
  for (const problem of problemsWithValue(visit, name, version, config))
    visit.report('htmx-version', problem, { attribute: name });
}

/** `scopes` are all those of one page or view. */
export function checkHtmx(scopes: readonly IdScope[], version: Version): void {
  const visits = scopes.flatMap((scope) => scope.visits);
  const config = configIn(visits);
  for (const visit of visits)
    for (const name of visit.element.attributes.keys()) checkAttribute(visit, name, version, config);
}
