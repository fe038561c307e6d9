// What an update would change in the markup that released programs write. All that the run time knows of the model is in
// its tables and in the arguments of the tag functions, so those are compared.

import { runtimeTables, switchesOf, type TableName } from '../emit/tables.js';
import { attributeTables, type Element, type Spec } from '../model.js';
import { missing } from './widen.js';

/** How a name is treated once it has joined a table, and once it has left it. Nothing is listed for one that `syntax` decides. */
const EFFECTS: Record<TableName, readonly [joined: string, left: string] | undefined> = {
  urlAttributes: [
    'is now guarded as a URL, so an unsafe value is not written',
    'is no longer guarded as a URL',
  ],
  trueFalseAttributes: [
    'now writes `true` and `false` as words, where `false` left it out',
    'is now left out for `false`, where it wrote the word',
  ],
  globalSwitches: ['now treats `0` as `false` on every element', 'now writes `0`, where that meant `false`'],
  elementSwitches: ['now treats `0` as `false`', 'now writes `0`, where that meant `false`'],
  booleanAttributes: ['now has its name as its value in XML', 'no longer has its name as its value in XML'],
  tokenListAttributes: ['now joins an array, where it threw', 'now throws on an array'],
  idReferenceAttributes: ['is now a reference to ids in trees', 'is no longer a reference to ids in trees'],
  embeddedElements: [
    'now counts as content while it is empty',
    'no longer counts as content while it is empty',
  ],
  blockElements: ['is now laid out as a block by `pretty`', 'is no longer laid out as a block by `pretty`'],
  hiddenElements: ['now takes no room for `pretty`', 'now takes room for `pretty`'],
  selfClosingElements: ['is now written with `/>` while it is empty', 'is no longer written with `/>`'],
  verbatimElements: undefined,
  rawTextElements: undefined,
  newlineDroppingElements: undefined,
  textOnlyElements: undefined,
};

const NEW_NAME =
  ' The name is new, so this reaches only programs that already use it without its type, as through `element()`.';

function tableChanges(before: Spec, after: Spec): string[] {
  const [old, next] = [runtimeTables(before), runtimeTables(after)];
  const attributes = attributeTables(before).flatMap(([, table]) => Object.keys(table));
  const elements = Object.values(before.elements).map(({ name }) => name);
  return (Object.keys(EFFECTS) as TableName[]).flatMap((table) => {
    const effects = EFFECTS[table];
    if (!effects) return [];
    const isOfElements = table.endsWith('Elements');
    const known = (isOfElements ? elements : attributes).map((name) => name.toLowerCase());
    const line = (name: string, effect: string): string =>
      `\`${isOfElements ? `<${name}>` : name}\` ${effect}.${known.includes(name) ? '' : NEW_NAME}`;
    return [
      ...missing(old[table].names, next[table].names).map((name) => line(name, effects[0])),
      ...missing(next[table].names, old[table].names).map((name) => line(name, effects[1])),
    ];
  });
}

function syntaxChange(id: string, old: Element | undefined, { name, syntax, vocabulary }: Element): string[] {
  // `element()` writes a name that it does not know as a normal element. The tables cover new foreign ones.
  if (syntax === old?.syntax || (!old && vocabulary !== 'html')) return [];
  const change =
    syntax === 'empty'
      ? `is now void: it is written as \`<${name}>\`, without \`</${name}>\`. A call that gives it children still compiles, but throws, so they have to move after it. The data says only that it holds nothing, so first make sure that the HTML parser treats it as void.`
      : `is now written with the syntax \`${syntax ?? 'normal'}\`, in place of \`${old?.syntax ?? 'normal'}\`.`;
  return [
    `\`<${id}>\` ${change}${old ? '' : ' The element is new, so this reaches only programs that write it with `element()`.'}`,
  ];
}

/** A tag function consults `elementSwitches` only if its element has a switch, and then for all of its attributes. */
function switchChanges(id: string, old: Element, next: Element, switches: readonly string[]): string[] {
  const [had, has] = [switchesOf(old).length > 0, switchesOf(next).length > 0];
  return Object.keys(old.attributes)
    .filter((name) => had !== has && switches.includes(name))
    .map((name) => `\`${name}\` on \`<${id}>\` ${EFFECTS.elementSwitches?.[has ? 0 : 1]}.`);
}

/** A sentence for each change. */
export function outputChanges(before: Spec, after: Spec): string[] {
  const switches = runtimeTables(after).elementSwitches.names;
  return [
    ...Object.entries(after.elements).flatMap(([id, next]) => {
      const old = before.elements[id];
      return [...syntaxChange(id, old, next), ...(old ? switchChanges(id, old, next, switches) : [])];
    }),
    ...tableChanges(before, after),
  ];
}
