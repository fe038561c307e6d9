// The types for writing components.

import type { PropsToPassOn } from '../../../generated/jsx-forms.js';
import type { Child } from '../types/child.js';
import type { AnyTag } from '../types/composition.js';
import type { Unknown } from '../types/safe-html.js';
import type { JSX } from './namespace.js';

/** `Props`, and any children. */
export type PropsWithChildren<Props = unknown> = Props & { children?: Child };

/**
 * A component. It may be async, and it takes children unless `Props` says which. Without `Props` it takes any props.
 *
 * @example const Card: FC<{ title: string }> = ({ title, children }) => <section><h2>{title}</h2>{children}</section>;
 */
export type FC<Props = Record<string, Unknown>> = (
  props: 'children' extends keyof Props ? Props : PropsWithChildren<Props>,
) => Child;

/**
 * What an element takes in JSX, with its children, or the props of a component.
 *
 * For `'input'` it is a union with a member for each `type`, and an interface cannot extend a union. Extend `InputAttributes` instead.
 *
 * @example const Button = (props: ComponentProps<'button'>) => <button type="button" {...props} />;
 */
export type ComponentProps<Type extends JSX.ElementType> = Type extends keyof PropsToPassOn
  ? PropsToPassOn[Type]
  : Type extends keyof JSX.IntrinsicElements
    ? // The `{}` drops the alias that this type has there, which a user's declaration file could not name.
      JSX.IntrinsicElements[Type] & {}
    : Type extends AnyTag
      ? JSX.LibraryManagedAttributes<Type, never>
      : Type extends (props: infer Props) => unknown
        ? Props
        : never;
