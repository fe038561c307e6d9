// The type that a module itself writes for a variable or a prop. Types from other modules are not followed.

import { targetsOf } from '../source/scopes.js';
import type { Source } from '../source/source.js';
import { nameOf, type Syntax, unwrap } from '../source/syntax.js';

const annotationOf = (node: Syntax | undefined): Syntax | undefined =>
  (node as { typeAnnotation?: { typeAnnotation?: Syntax } } | undefined)?.typeAnnotation?.typeAnnotation;

function declarationsOf({ program }: Source, name: string | undefined): Syntax[] {
  return program.body.flatMap((statement): Syntax | [] => {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (node?.type === 'TSInterfaceDeclaration' && node.id.name === name) return node.body;
    return node?.type === 'TSTypeAliasDeclaration' && node.id.name === name ? node.typeAnnotation : [];
  });
}

function memberOf(
  source: Source,
  type: Syntax | undefined,
  name: string | undefined,
  depth = 0,
): Syntax | undefined {
  const among = (types: readonly Syntax[]): Syntax | undefined =>
    depth < 10 ? types.map((each) => memberOf(source, each, name, depth + 1)).find(Boolean) : undefined;
  if (type?.type === 'TSIntersectionType') return among(type.types);
  if (type?.type === 'TSTypeReference') {
    const own = declarationsOf(source, nameOf(type.typeName));
    const wrapsProps = /(PropsWithChildren|Readonly|Partial|Component|FC)$/.test(
      source.text.slice(type.typeName.start, type.typeName.end),
    );
    return among(own.length === 0 && wrapsProps ? (type.typeArguments?.params ?? []) : own);
  }
  const members: readonly Syntax[] =
    type?.type === 'TSTypeLiteral' ? type.members : type?.type === 'TSInterfaceBody' ? type.body : [];
  return annotationOf(
    members.find((each) => each.type === 'TSPropertySignature' && nameOf(each.key) === name),
  );
}

/** For an identifier or a pattern where it is declared. */
function typeOfTarget(source: Source, target: Syntax): Syntax | undefined {
  const { parentOf } = source.scopes;
  const parent = parentOf(target);
  if (annotationOf(target) || !parent) return annotationOf(target);
  if (parent.type === 'AssignmentPattern') return typeOfTarget(source, parent);
  if (parent.type === 'Property')
    return memberOf(
      source,
      typeOfTarget(source, parentOf(parent) as Syntax),
      nameOf(parent.key, parent.computed),
    );
  if (parent.type === 'VariableDeclarator') return parent.init ? typeOf(source, parent.init) : undefined;
  // As in `const Card: Component<Props> = (props) => …`.
  const holder = 'params' in parent && parent.params[0] === target ? parentOf(parent) : undefined;
  return holder?.type === 'VariableDeclarator' ? annotationOf(holder.id) : undefined;
}

function typeOf(source: Source, node: Syntax): Syntax | undefined {
  const inner = unwrap(node);
  if (inner.type === 'AwaitExpression') return typeOf(source, inner.argument);
  if (inner.type === 'CallExpression') {
    const called = typeOf(source, inner.callee);
    return called?.type === 'TSFunctionType' ? called.returnType.typeAnnotation : undefined;
  }
  if (inner.type === 'MemberExpression')
    return memberOf(source, typeOf(source, inner.object), nameOf(inner.property, inner.computed));
  const binding = inner.type === 'Identifier' ? source.scopes.bindingOf(inner) : undefined;
  const declared = binding && targetIn(binding.declaration, binding.name);
  return declared &&
    binding.declaration.start < inner.start &&
    !(binding.declaration.type === 'VariableDeclarator' && binding.declaration.end > inner.start)
    ? typeOfTarget(source, declared)
    : undefined;
}

function targetIn(declaration: Syntax, name: string): Syntax | undefined {
  const patterns: readonly Syntax[] =
    declaration.type === 'VariableDeclarator'
      ? [declaration.id]
      : 'params' in declaration
        ? declaration.params
        : [declaration];
  return patterns.flatMap(targetsOf).find((target) => nameOf(target) === name);
}

/** Whether the expression is declared to be a `JSX.Element`, or a promise or a union with one. */
export function isDeclaredView(source: Source, node: Syntax): boolean {
  const holdsView = (type: Syntax | undefined): boolean => {
    if (type?.type === 'TSUnionType') return type.types.some(holdsView);
    if (type?.type !== 'TSTypeReference') return false;
    const { typeName: name, typeArguments } = type;
    if (name.type === 'TSQualifiedName') return nameOf(name.left) === 'JSX' && name.right.name === 'Element';
    return nameOf(name) === 'Promise' && holdsView(typeArguments?.params[0]);
  };
  return holdsView(typeOf(source, node));
}

type Primitive = 'string' | 'number' | 'boolean';

/** The primitives that the expression is declared to be, apart from `null` and `undefined`. `undefined` if it may be anything else. */
export function declaredPrimitives(source: Source, node: Syntax): Primitive[] | undefined {
  const primitivesOf = (type: Syntax | undefined, depth: number): (string | undefined)[] => {
    const among = (types: readonly Syntax[]) =>
      depth < 10 && types.length > 0 ? types.flatMap((each) => primitivesOf(each, depth + 1)) : [undefined];
    if (type?.type === 'TSUnionType') return among(type.types);
    if (type?.type === 'TSTypeReference') return among(declarationsOf(source, nameOf(type.typeName)));
    if (type?.type === 'TSLiteralType')
      return ['value' in type.literal ? typeof type.literal.value : undefined];
    if (/^TS(Null|Undefined)Keyword$/.test(type?.type ?? '')) return [];
    return [/^TS(String|Number|Boolean)Keyword$/.exec(type?.type ?? '')?.[1]?.toLowerCase()];
  };
  const found = primitivesOf(typeOf(source, node), 0);
  return found.includes(undefined) ? undefined : (found as Primitive[]);
}
