// Which declaration an identifier refers to. The scope analysers of ESLint each read only their own parser's tree.

import { isFunction, isWrapper, nameOf, type Syntax, type SyntaxOf, walk } from './syntax.js';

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

const OPENS_BLOCK =
  /^(BlockStatement|CatchClause|Class(Declaration|Expression)|For(In|Of)?Statement|SwitchStatement)$/;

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

/** What the node assigns to. */
export function assignedBy(node: Syntax): Syntax[] {
  if (/^(AssignmentExpression|For(In|Of)Statement)$/.test(node.type))
    return targetsOf((node as { left: Syntax }).left);
  return node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete')
    ? targetsOf(node.argument)
    : [];
}

/** JSX takes a name in lower case, or with a hyphen, for an element. */
export const isIntrinsicName = (name: string): boolean => /^[a-z]|-/.test(name);

function namesVariable(node: SyntaxOf<'Identifier' | 'JSXIdentifier'>, parent: Syntax): boolean {
  const { key, property, label, value, computed } = parent as unknown as Record<string, unknown>;
  if (node.type === 'JSXIdentifier')
    return parent.type === 'JSXOpeningElement'
      ? !isIntrinsicName(node.name)
      : parent.type === 'JSXMemberExpression' && property !== node;
  return label !== node && (computed === true || value === node || (key !== node && property !== node));
}

export function analyseScopes(program: Syntax): Scopes {
  const top: Scope = { bindings: new Map(), outer: undefined, takesVar: true };
  const bindings = new Map<Syntax, Binding>();
  const parents = new Map<Syntax, Syntax>();
  const uses: [SyntaxOf<'Identifier' | 'JSXIdentifier'>, Scope][] = [];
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

  /** Blocks of one name see each other's members. So those stand in a scope around each block. */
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

  const enter = (node: Syntax, scope: Scope): Scope => {
    if (node.type === 'TSModuleDeclaration') return enterNamespace(node, scope);
    if (/^(Class|Function|TSEnum|TSImportEquals)Declaration$/.test(node.type))
      declare(scope, (node as { id: Syntax | null }).id, node);
    if (isFunction(node)) {
      const named = node.type === 'FunctionExpression' && node.id ? open(scope, false) : scope;
      if (named !== scope) declare(named, node.id, node);
      const inner = open(named, true);
      for (const parameter of node.params) declare(inner, parameter, parameter, true);
      return inner;
    }
    if (node.type === 'VariableDeclaration') {
      let home = scope;
      while (node.kind === 'var' && !home.takesVar) home = home.outer as Scope;
      for (const declarator of node.declarations) declare(home, declarator.id, declarator);
    }
    if (node.type === 'ImportDeclaration')
      for (const specifier of node.specifiers) declare(scope, specifier.local, specifier);
    if (node.type === 'StaticBlock') return open(scope, true);
    if (!OPENS_BLOCK.test(node.type)) return scope;
    const block = open(scope, false);
    if (node.type === 'CatchClause') declare(block, node.param, node);
    if (node.type === 'ClassExpression') declare(block, node.id, node);
    return block;
  };

  walk(program, { scope: top, parent: undefined as Syntax | undefined }, (node, { scope, parent }) => {
    if (parent) parents.set(node, parent);
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      if (!bindings.has(node) && namesVariable(node, parent as Syntax)) uses.push([node, scope]);
      return undefined;
    }
    if (
      node.type === 'JSXOpeningElement' &&
      node.name.type === 'JSXIdentifier' &&
      isIntrinsicName(node.name.name)
    )
      intrinsicNames.add(node.name.name);
    assigned.push(...assignedBy(node));
    return { scope: enter(node, scope), parent: node };
  });

  // Another block's member may not be exported, so nothing is known of what its name means.
  for (const { bindings: own, outer } of blocks)
    for (const binding of own.values())
      outer?.bindings.set(binding.name, { ...binding, isReassigned: true, references: [] });

  for (const [identifier, innermost] of uses) {
    let scope: Scope | undefined = innermost;
    while (scope && !scope.bindings.has(identifier.name)) scope = scope.outer;
    const binding = scope?.bindings.get(identifier.name);
    if (!binding) continue;
    binding.references.push(identifier);
    bindings.set(identifier, binding);
  }
  for (const target of assigned) {
    const binding = bindings.get(target);
    if (binding) binding.isReassigned = true;
  }
  return {
    bindingOf: (node) => bindings.get(node),
    parentOf: (node) => parents.get(node),
    topLevel: top.bindings,
    intrinsicNames,
  };
}
