// Which declaration an identifier refers to. The scope analysers of ESLint each read only their own parser's tree.

import { type FunctionSyntax, isWrapper, nameOf, type Syntax, type SyntaxOf, walk } from './syntax.js';

export interface Binding {
  readonly name: string;
  /** A declarator, an import's specifier, a function for its own name, or whatever else declares it. */
  readonly declaration: Syntax;
  readonly isParameter: boolean;
  /** It is assigned to, or declared twice. */
  isReassigned: boolean;
  /** The identifiers that use it. */
  readonly references: Syntax[];
}

export interface Scopes {
  /** For an identifier that declares or uses a variable; `undefined` for a global. */
  bindingOf(identifier: Syntax): Binding | undefined;
  parentOf(node: Syntax): Syntax | undefined;
  readonly topLevel: ReadonlyMap<string, Binding>;
  /** The names of the elements in its JSX, such as `div`. */
  readonly intrinsicNames: ReadonlySet<string>;
}

interface Scope {
  readonly bindings: Map<string, Binding>;
  readonly outer: Scope | undefined;
  readonly takesVar: boolean;
  /** For the scopes of a namespace: its whole name, as `.A.B`. */
  readonly namespace?: string | undefined;
}

/** The identifiers that a pattern binds, and the members that it assigns to. */
export function targetsOf(pattern: Syntax | null | undefined): Syntax[] {
  switch (pattern?.type) {
    case undefined:
      return [];
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => targetsOf(part.type === 'Property' ? part.value : part));
    case 'ArrayPattern':
      return pattern.elements.flatMap(targetsOf);
    case 'AssignmentPattern':
      return targetsOf(pattern.left);
    case 'RestElement':
      return targetsOf(pattern.argument);
    case 'TSParameterProperty':
      return targetsOf(pattern.parameter);
    default:
      return isWrapper(pattern as Syntax)
        ? targetsOf((pattern as { expression: Syntax }).expression)
        : [pattern as Syntax];
  }
}

/** The identifiers and members that the node assigns to or deletes. */
export function assignedBy(node: Syntax): Syntax[] {
  switch (node.type) {
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return targetsOf(node.left);
    case 'UpdateExpression':
      return targetsOf(node.argument);
    case 'UnaryExpression':
      return node.operator === 'delete' ? targetsOf(node.argument) : [];
    default:
      return [];
  }
}

/** JSX takes a name in lower case, or with a hyphen, for an element. */
export const isIntrinsicName = (name: string): boolean => /^[a-z]|-/.test(name);

type Name = SyntaxOf<'Identifier' | 'JSXIdentifier'>;

/** Whether the identifier names a variable, and not a property, a label or an element. */
function namesVariable(node: Name, parent: Syntax): boolean {
  if (node.type === 'JSXIdentifier')
    return parent.type === 'JSXOpeningElement'
      ? !isIntrinsicName(node.name)
      : parent.type === 'JSXMemberExpression' && parent.property !== node;
  if (parent.type === 'MemberExpression') return parent.computed || parent.property !== node;
  const { key, property, label, value, computed } = parent as unknown as Record<string, unknown>;
  return label !== node && (computed === true || value === node || (key !== node && property !== node));
}

/** As in a linter's tree, each node holds its parent. A map of all nodes would be far slower. */
type Linked = { parent?: Syntax | null | undefined };
const parentOf = (node: Syntax): Syntax | undefined => (node as Linked).parent ?? undefined;

export function analyseScopes(program: Syntax): Scopes {
  const top: Scope = { bindings: new Map(), outer: undefined, takesVar: true };
  const bindings = new Map<Syntax, Binding>();
  const uses: [Name, Scope][] = [];
  const assigned: Syntax[] = [];
  const intrinsicNames = new Set<string>();

  const declare = (scope: Scope, pattern: Syntax | null, declaration: Syntax, isParameter = false): void => {
    for (const target of targetsOf(pattern)) {
      if (target.type !== 'Identifier') continue;
      const { name } = target;
      const binding = scope.bindings.get(name) ?? {
        name,
        declaration,
        isParameter,
        isReassigned: false,
        references: [],
      };
      binding.isReassigned ||= scope.bindings.has(name);
      scope.bindings.set(name, binding);
      bindings.set(target, binding);
    }
  };
  const open = (outer: Scope, takesVar: boolean): Scope => ({ bindings: new Map(), outer, takesVar });

  /** By the whole name of a namespace, the names that any of its blocks declares. */
  const shared = new Map<string, Map<string, Binding>>();
  const blocks: Scope[] = [];
  const namesIn = (id: Syntax): Syntax[] =>
    id.type === 'TSQualifiedName' ? [...namesIn(id.left), id.right] : [id];

  /** The blocks of one namespace see each other's members, so those members get a scope around each block. */
  const enterNamespace = (node: SyntaxOf<'TSModuleDeclaration'>, outer: Scope): Scope => {
    let scope = outer;
    for (const id of namesIn(node.id)) {
      declare(scope, id, node);
      const namespace = `${scope.namespace ?? ''}.${nameOf(id)}`;
      shared.set(namespace, shared.get(namespace) ?? new Map());
      const members = {
        bindings: shared.get(namespace) as Map<string, Binding>,
        outer: scope,
        takesVar: false,
      };
      scope = { ...open(members, true), namespace };
      blocks.push(scope);
    }
    return scope;
  };

  const enterFunction = (node: FunctionSyntax, outer: Scope): Scope => {
    // Only a function expression itself can see its name.
    const named = node.type === 'FunctionExpression' && node.id ? open(outer, false) : outer;
    declare(named, node.id, node);
    const inner = open(named, true);
    for (const parameter of node.params) declare(inner, parameter, parameter, true);
    return inner;
  };

  /** Declares what the node declares, and returns the scope of its children. */
  const enter = (node: Syntax, scope: Scope): Scope => {
    switch (node.type) {
      case 'ArrowFunctionExpression':
      case 'FunctionDeclaration':
      case 'FunctionExpression':
        return enterFunction(node, scope);
      case 'VariableDeclaration': {
        let home = scope;
        while (node.kind === 'var' && !home.takesVar) home = home.outer as Scope;
        for (const declarator of node.declarations) declare(home, declarator.id, declarator);
        return scope;
      }
      case 'ImportDeclaration':
        for (const specifier of node.specifiers) declare(scope, specifier.local, specifier);
        return scope;
      case 'BlockStatement':
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'SwitchStatement':
        return open(scope, false);
      case 'StaticBlock':
        return open(scope, true);
      case 'ClassDeclaration':
        declare(scope, node.id, node);
        return open(scope, false);
      case 'CatchClause':
      case 'ClassExpression': {
        const block = open(scope, false);
        declare(block, node.type === 'CatchClause' ? node.param : node.id, node);
        return block;
      }
      case 'TSEnumDeclaration':
      case 'TSImportEqualsDeclaration':
        declare(scope, node.id, node);
        return scope;
      case 'TSModuleDeclaration':
        return enterNamespace(node, scope);
      default:
        return scope;
    }
  };

  walk(program, top, (node, scope, parent) => {
    if (parentOf(node) !== parent) (node as Linked).parent = parent;
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      if (namesVariable(node, parent as Syntax) && !bindings.has(node)) uses.push([node, scope]);
      return undefined;
    }
    if (
      node.type === 'JSXOpeningElement' &&
      node.name.type === 'JSXIdentifier' &&
      isIntrinsicName(node.name.name)
    )
      intrinsicNames.add(node.name.name);
    for (const target of assignedBy(node)) assigned.push(target);
    return enter(node, scope);
  });

  // A member of another block may not be exported. So its name might mean either it or an outer variable, and counts as unknown.
  for (const { bindings: own, outer } of blocks)
    for (const binding of own.values())
      outer?.bindings.set(binding.name, { ...binding, isReassigned: true, references: [] });

  for (const [identifier, innermost] of uses) {
    let binding: Binding | undefined;
    for (let scope: Scope | undefined = innermost; scope && !binding; scope = scope.outer)
      binding = scope.bindings.get(identifier.name);
    if (!binding) continue;
    binding.references.push(identifier);
    bindings.set(identifier, binding);
  }
  for (const target of assigned) {
    const binding = bindings.get(target);
    if (binding) binding.isReassigned = true;
  }
  // A closure would keep every list above in memory for as long as the tree.
  return { bindingOf: bindings.get.bind(bindings), parentOf, topLevel: top.bindings, intrinsicNames };
}
