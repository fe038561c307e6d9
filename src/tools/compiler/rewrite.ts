// Replaces each element that has a plan by a call to its function.

import MagicString from 'magic-string';
import type { Source } from '../source/source.js';
import { endOf, type Syntax, startOf, unwrap, walk } from '../source/syntax.js';
import { attributeOf, candidateOf } from './candidates.js';
import { choiceOf } from './choices.js';
import { constantCodeIn } from './constant-code.js';
import { type Plan, planFor } from './plan.js';
import { type Form, type HelperName, printFunction } from './print.js';

/**
 * Planning and rewriting recurse, so an element that is nested deeper than this is compiled apart from its ancestors.
 */
const MAX_NESTING = 100;

/** What needs parentheses as an argument: TypeScript reads `a < b, c > (d)` as a call with type arguments. */
const LOOSE = /^(ArrowFunction|Assignment|Binary|Conditional|Logical|Sequence|Yield)Expression$/;

export class Rewriter {
  readonly code: MagicString;
  readonly #prefix: string;
  readonly #plans = new Map<Syntax, Plan | undefined>();
  /** The nodes that have become part of the plan of an element around them. */
  readonly #taken = new Set<Syntax>();
  /** Maps the code of each function to its name, so that elements that are alike share one function. */
  readonly #functions = new Map<string, string>();
  /** Maps the code of each cached value to the name of its variable. */
  readonly #variables = new Map<string, string>();
  readonly #helpers = new Set<HelperName>();
  #specifier = 'tagwright';

  constructor(
    private readonly source: Source,
    private readonly hasOurJsx: boolean,
  ) {
    this.code = new MagicString(source.text);
    let prefix = '$tw';
    while (source.text.includes(prefix)) prefix += '$';
    this.#prefix = prefix;
  }

  run(): void {
    const { program } = this.source;
    const outermost: Plan[] = [];
    walk(program, true, (node) => {
      this.#choose(node, 'class');
      this.#choose(node, 'style');
      const plan = this.#planOf(node);
      if (plan && !this.#taken.has(node)) {
        this.#take(plan);
        outermost.push(plan);
      }
      return true;
    });
    for (const plan of outermost) {
      const { node } = plan.candidate;
      const isBare = this.#isBare(node);
      // The space keeps it apart from a keyword, as in `return<p/>` or `return(p)()`.
      this.#replace(plan, this.#mapped.has(node) ? 'markup' : 'html', isBare ? '{' : ' ', isBare ? '}' : '');
    }
    for (const node of this.#constantCode) this.#keep(node);
    if (this.#functions.size > 0) this.#finish();
  }

  /** Has an expression run only the first time. The call around it keeps it apart from the statement before. */
  #keep(node: Syntax): void {
    const name = `${this.#prefix}v${this.#variables.size}`;
    this.#variables.set(name, name);
    const isBare = this.#isBare(node);
    this.code.appendRight(
      startOf(node),
      `${isBare ? '{' : ' '}${this.#define('(a){return a}')}(${name}||(${name}=`,
    );
    this.code.prependLeft(endOf(node), isBare ? '))}' : '))');
  }

  /** Whether the node is JSX that needs braces once it is a call. */
  #isBare(node: Syntax): boolean {
    const parent = this.source.scopes.parentOf(node)?.type ?? '';
    return (
      node.type === 'JSXElement' &&
      /^JSX(Element|Fragment|Attribute)$/.test(parent) &&
      !this.#standsAlone.has(node)
    );
  }

  readonly #constantCode = new Set<Syntax>();

  /** The bodies of the callbacks that `each` calls. */
  readonly #mapped = new Set<Syntax>();
  /** JSX whose parent has become a call, so that it needs no braces. */
  readonly #standsAlone = new Set<Syntax>();

  #planOf(node: Syntax, depth = 0): Plan | undefined {
    if (node.type !== 'CallExpression' && node.type !== 'JSXElement') return undefined;
    if (!this.#plans.has(node) && depth < MAX_NESTING) {
      const candidate = candidateOf(this.source, node, this.hasOurJsx);
      const constantCode = candidate ? constantCodeIn(this.source, candidate) : [];
      for (const each of constantCode) this.#constantCode.add(each);
      const isKept = constantCode[0] === node;
      this.#plans.set(
        node,
        isKept
          ? undefined
          : candidate && planFor(candidate, (child) => this.#planOf(unwrap(child), depth + 1)),
      );
    }
    return this.#plans.get(node);
  }

  /** Notes what becomes a part of `plan`. */
  #take({ candidate, holes, children }: Plan): void {
    if (!candidate.isJsx) this.#specifier = candidate.specifier;
    for (const [index, given] of candidate.children.entries()) {
      const child = children[index];
      if (!('node' in given) || !child || ('kind' in child && child.kind === 'child')) continue;
      const node = unwrap(given.node);
      this.#taken.add(node);
      this.#take(this.#plans.get(node) as Plan);
    }
    for (const hole of holes) if (hole.kind !== 'element') this.#standsAlone.add(hole.node);
    if (candidate.key) this.#standsAlone.add(candidate.key);
    for (const hole of holes) if (hole.kind === 'child') this.#joinMap(hole.node);
  }

  /** `list.map((item) => li(…))` becomes `each(list, (item) => …)`. */
  #joinMap(node: Syntax): void {
    if (node.type !== 'CallExpression' || node.optional || node.arguments.length !== 1) return;
    const { callee } = node;
    const callback = node.arguments[0] as Syntax;
    const isMap =
      callee.type === 'MemberExpression' &&
      !callee.computed &&
      !callee.optional &&
      callee.property.name === 'map';
    if (
      !isMap ||
      callee.object.type === 'Super' ||
      callback.type !== 'ArrowFunctionExpression' ||
      callback.async ||
      !this.#planOf(callback.body)
    )
      return;
    this.#mapped.add(callback.body);
    this.#call(node, this.#use('each'), [callee.object, callback]);
  }

  /** `class: ['a', on && 'b']` becomes `class: choose(on)`. */
  #choose(node: Syntax, name: 'class' | 'style'): void {
    const given = attributeOf(this.source, node, name, this.hasOurJsx);
    const choice = given && choiceOf(given[0], name, given[1]);
    if (choice) this.#call(given[1], this.#define(choice.code), choice.conditions);
  }

  /** The name of a function with this code. */
  #define(code: string): string {
    const name = this.#functions.get(code) ?? this.#prefix + this.#functions.size;
    this.#functions.set(code, name);
    return name;
  }

  readonly #use = (helper: HelperName): string => {
    this.#helpers.add(helper);
    return this.#prefix + helper;
  };

  readonly #kept = (code: string): string => {
    const name = this.#variables.get(code) ?? `${this.#prefix}v${this.#variables.size}`;
    this.#variables.set(code, name);
    return `${name}||(${name}=${code})`;
  };

  /**
   * Rewrites `node` as a call. `args` must be inside `node`, in source order. `last` may be anywhere inside it, and is
   * moved to the end.
   */
  #call(node: Syntax, callee: string, args: readonly Syntax[], end = '', last?: Syntax): void {
    let [position, pending] = [startOf(node), `${callee}(`];
    // Line breaks stay, for the tools that drop a plugin's source map. They stand inside the parentheses.
    const flush = (upTo: number, after = ''): void => {
      const text = pending + this.source.text.slice(position, upTo).replace(/[^\n]+/g, '') + after;
      if (upTo > position) this.code.update(position, upTo, text);
      else this.code.appendLeft(upTo, text);
    };
    for (const argument of last ? [...args, last].sort((a, b) => startOf(a) - startOf(b)) : args) {
      const isLoose = LOOSE.test(argument.type) && argument !== last;
      pending += (argument === args[0] || argument === last ? '' : ',') + (isLoose ? '(' : '');
      flush(startOf(argument));
      [position, pending] = [endOf(argument), isLoose ? ')' : ''];
    }
    // JSX ends in at least two characters. The text before `last` replaces the first, and the text after it replaces
    // the second.
    if (last) flush(endOf(node) - 1, args.length > 0 ? ',(' : '(');
    else flush(endOf(node), `)${end}`);
    if (!last) return;
    this.code.update(endOf(node) - 1, endOf(node), `))${end}`);
    this.code.move(startOf(last), endOf(last), endOf(node) - 1);
  }

  #replace(plan: Plan, form: Form, start = '', end = ''): void {
    const args = plan.holes.map((hole) => (hole.kind === 'element' ? hole.plan.candidate.node : hole.node));
    const body = printFunction(plan, form, { prefix: this.#prefix, use: this.#use, kept: this.#kept });
    this.#call(plan.candidate.node, start + this.#define(body), args, end, plan.candidate.key);
    for (const hole of plan.holes) if (hole.kind === 'element') this.#replace(hole.plan, 'middle');
  }

  /**
   * Adds the import and the functions. Function declarations are hoisted, so a view works even if it is called before
   * its module has run, as in a cycle of imports.
   */
  #finish(): void {
    const names = [...this.#helpers].map((helper) => `${helper} as ${this.#prefix}${helper}`);
    const first = this.source.program.body.find(
      (statement) => !('directive' in statement && statement.directive),
    ) as Syntax;
    // A class's decorators may stand before its `export`.
    const { decorators = [] } = ('declaration' in first ? (first.declaration ?? {}) : {}) as {
      decorators?: Syntax[];
    };
    if (names.length > 0)
      this.code.appendLeft(
        Math.min(...[first, ...decorators].map(startOf)),
        `import { ${names.join(', ')} } from ${JSON.stringify(`${this.#specifier}/compiled`)};`,
      );
    for (const name of this.#variables.values()) this.code.append(`\nvar ${name};`);
    for (const [body, name] of this.#functions) this.code.append(`\nfunction ${name}${body}`);
    this.code.append('\n');
  }
}
