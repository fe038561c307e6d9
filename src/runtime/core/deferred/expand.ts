import { NOT_FOR_HTML } from '../values/brands.js';
import { expectNoElement, writeChildren } from '../values/output.js';
import type { Content, Environment, Part, Renderer, Segment, Tally, Writer } from '../values/parts.js';
import { derive } from './environment.js';

/** How deep deferred children may nest, as when a function returns another function. */
export const MAX_DEPTH = 100_000;

export function rootEnvironment(renderer: Renderer, tally: Tally = { flags: 0 }): Environment {
  return {
    renderer,
    write: writeChildren,
    depth: 0,
    refused: 0,
    refusal: '',
    tally,
    cleared: 0,
  };
}

/** Writes what a deferred child gave, under the rules of its ancestors. */
export function resolve(writer: Writer, child: unknown, environment: Environment): Part {
  const nearest = (writer.inherits && environment.writer) || writer;
  // A child that stands for a task goes to the renderer as it is.
  if ((child as { '~task'?: unknown } | null | undefined)?.['~task'])
    return { writer: nearest, source: child as PromiseLike<unknown> };
  environment.renderer.note?.(child);
  const { content, flags } = environment.write(nearest, child);
  if (flags & environment.refused) throw new TypeError(environment.refusal);
  if (flags & NOT_FOR_HTML) for (let at = environment.ancestry; at; at = at.outer) expectNoElement(at.writer);
  environment.tally.flags |= flags & ~environment.cleared;
  if (typeof content === 'string') return content;
  if (environment.depth >= MAX_DEPTH) {
    throw new RangeError(
      `${writer.place} got deferred children more than ${MAX_DEPTH} deep. Does a function return itself?`,
    );
  }
  return { parts: content, enter: (outer) => derive(outer, { depth: outer.depth + 1 }) };
}

/**
 * Runs every function in `root` and starts every wait. It keeps its own stack, so a deep page cannot overflow the call
 * stack.
 */
export function expand(root: Part, outermost: Environment): Segment[] {
  const segments: Segment[] = [];
  const stack: (Part | { leave: Environment; hooked: boolean })[] = [root];
  let environment = outermost;
  for (let part = stack.pop(); part !== undefined; part = stack.pop()) {
    if (typeof part === 'string') {
      if (part) segments.push(part);
    } else if ('length' in part) {
      for (let index = part.length - 1; index >= 0; index--) stack.push(part[index] as Content);
    } else if ('parts' in part) {
      stack.push({ leave: environment, hooked: part.hooks !== undefined }, part.parts);
      environment = part.enter?.(environment) ?? environment;
      const { writer } = part;
      if (writer)
        environment = derive(environment, { writer, ancestry: { writer, outer: environment.ancestry } });
      if (part.hooks) segments.push(part.hooks);
    } else if ('leave' in part) {
      environment = part.leave;
      if (part.hooked) segments.push(null);
    } else if (part.run) {
      stack.push(resolve(part.writer, part.run(environment), environment));
    } else {
      segments.push(environment.renderer.wait(part, environment));
    }
  }
  return segments;
}
