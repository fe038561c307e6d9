// Components that are classes, as React and Preact have them.

import { isFunction, nameOf, type Syntax, type SyntaxOf } from '../../../source/syntax.js';
import { evaluate, type ReadingContext, valueInFrames } from './reading.js';
import { call } from './tags.js';
import { itemAt, type Members, UNKNOWN, type Value } from './values.js';

type ClassSyntax = SyntaxOf<'ClassDeclaration' | 'ClassExpression'>;

/** A library's `Component` or `PureComponent`. */
export const BASE_CLASS: Value = { kind: 'unknown' };

/** What the class gives for a method or property. `undefined` if it has none of that name. */
function definitionOf({ body }: ClassSyntax, name: string, isStatic: boolean): Syntax | null | undefined {
  const member = body.body.findLast(
    (each) => 'key' in each && each.static === isStatic && nameOf(each.key, each.computed) === name,
  );
  if (member?.type === 'MethodDefinition') return member.kind === 'method' ? member.value : null;
  return member && (member.type === 'PropertyDefinition' ? member.value : null);
}

/** The `this` of a render. Of its own properties only the functions are read, since any other may be state. */
function instanceOf(node: ClassSyntax, props: Value, home: ReadingContext): Value {
  const members: Members = (name, context) => {
    if (name === 'props') return props;
    const definition = definitionOf(node, name, false);
    return definition && isFunction(definition)
      ? evaluate(definition, { ...context, source: home.source, frame })
      : UNKNOWN;
  };
  const instance: Value = { kind: 'unknown', members };
  const frame = { values: new Map([[node.body, instance]]), outer: home.frame };
  return instance;
}

export function valueOfClass(node: ClassSyntax, home: ReadingContext): Value {
  if (!node.superClass || evaluate(node.superClass, home) !== BASE_CLASS) return UNKNOWN;
  return {
    kind: 'helper',
    call: (args, site, context) => {
      const props = itemAt(args, 0);
      const render = instanceOf(node, props, home).members?.('render', context) ?? UNKNOWN;
      // Preact also passes the props and the state.
      return call(render, [props, UNKNOWN, UNKNOWN], site, context);
    },
    members: (name, { use, budget }) => {
      const definition = definitionOf(node, name, true);
      return definition === undefined
        ? undefined
        : definition
          ? evaluate(definition, { ...home, use, budget })
          : UNKNOWN;
    },
  };
}

/** The instance, inside a method of a class that is being rendered. */
export function valueOfThis(node: Syntax, context: ReadingContext): Value {
  const { parentOf } = context.source.scopes;
  let member = parentOf(node);
  for (; member && !/^(Method|Property)Definition$/.test(member.type); member = parentOf(member)) {
    const hasOwnThis = isFunction(member) && member.type !== 'ArrowFunctionExpression';
    if (hasOwnThis && parentOf(member)?.type !== 'MethodDefinition') return UNKNOWN;
  }
  const body = member && parentOf(member);
  return (body && valueInFrames(body, context)) ?? UNKNOWN;
}
