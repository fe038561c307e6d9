// Event handler attributes, from the Web IDL of all specifications.

import type { IDLRootType } from 'webidl2';
import type { Attributes, Spec } from '../model.js';
import { type Sources, unknownShape } from './sources.js';
import { enginesWithEvent } from './support.js';

/**
 * The handlers of a mixin. IDL has proposals too, so a handler outside the HTML Standard counts once two engines have its
 * event. `listed` is what markuplint has, which knows the obsolete ones.
 */
function handlersOf(idl: Sources['idl'], mixin: string, listed: Attributes): Attributes {
  const namesIn = (definitions: readonly IDLRootType[]): string[] =>
    definitions
      .flatMap((each) => (each.type === 'interface mixin' && each.name === mixin ? each.members : []))
      .flatMap((member) => (member.type === 'attribute' && member.name.startsWith('on') ? member.name : []));
  const standard = namesIn(idl.html ?? []);
  if (standard.length === 0) unknownShape('IDL', 'mixin', mixin);
  return Object.fromEntries(
    namesIn(Object.values(idl).flat())
      .sort()
      .map((name) => [
        name,
        {
          accepts: ['code'],
          keywords: [],
          ...(listed[name]?.deprecated && { deprecated: true }),
          ...(!standard.includes(name) && enginesWithEvent(name) < 2 && { proposed: true }),
        },
      ]),
  );
}

/**
 * Only the handlers of these two mixins are attributes in markup. Those of an element's own interface, such as
 * `onfullscreenchange`, are properties for scripts. SVG's root has the window's handlers in IDL, but not in browsers.
 */
export function addHandlers(
  { groups, elements }: Pick<Spec, 'groups' | 'elements'>,
  idl: Sources['idl'],
): void {
  const global = groups.Event ?? unknownShape('Attributes', 'group', 'Event');
  global.attributes = handlersOf(idl, 'GlobalEventHandlers', global.attributes);
  const ofWindow = Object.values(idl)
    .flat()
    .flatMap((each) =>
      each.type === 'includes' && each.includes === 'WindowEventHandlers' ? each.target : [],
    );
  for (const { vocabulary, deprecated, attributes, interface: name = '' } of Object.values(elements))
    if (vocabulary === 'html' && !deprecated && ofWindow.includes(name))
      Object.assign(attributes, handlersOf(idl, 'WindowEventHandlers', attributes));
}
