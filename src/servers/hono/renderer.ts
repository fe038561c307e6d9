import type { Context, ContextRenderer, MiddlewareHandler } from 'hono';
import { refuse } from '../../runtime/core/values/errors.js';
import type { FC, PropsWithChildren } from '../../runtime/jsx/components.js';
import { Fragment } from '../../runtime/jsx/runtime.js';
import type { Child } from '../../runtime/types/child.js';
import { respond } from './respond.js';

/** The props of `c.render`, as the application declares them in Hono's `ContextRenderer`. */
type RenderProps = ContextRenderer extends (...args: infer Args) => unknown
  ? Required<Args> extends [unknown, infer Props]
    ? Props
    : unknown
  : unknown;

type LayoutProps = PropsWithChildren<RenderProps> & {
  /** The layout of the enclosing `renderer`. Without one, it gives its children. */
  Layout: FC<Partial<RenderProps>>;
};

/**
 * Middleware that takes the place of `jsxRenderer`: `c.render(page, props)` then responds with the page inside `layout`. It adds no
 * doctype, so the outermost layout writes one.
 *
 * @example app.use(renderer(({ children, title }) => skeleton({ title }, children)))
 */
export function renderer(layout?: (props: LayoutProps, c: Context) => Child): MiddlewareHandler {
  if (layout !== undefined && typeof layout !== 'function') refuse('renderer()', 'a layout function', layout);
  return (c, next) => {
    const Layout = c.getLayout() ?? Fragment;
    const inLayout = (props: object): Child => layout?.({ ...props, Layout } as LayoutProps, c);
    if (layout) c.setLayout(inLayout as never);
    const render = (children: Child, props?: object): Response | Promise<Response> =>
      respond(c, layout ? inLayout({ ...props, children }) : children);
    c.setRenderer(render as never);
    return next();
  };
}
