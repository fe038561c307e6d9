import {
  type Child,
  type ComponentProps,
  type ContextText,
  createContext,
  type FC,
  input,
  type PropsWithChildren,
  p,
  span,
  title,
  ul,
  withAttributes,
} from 'tagwright';

const Button = (props: ComponentProps<'button'>) => <button type="button" {...props} />;
const Field = ({ label, ...rest }: ComponentProps<'input'> & { label: string }) => (
  <label>
    {label}
    <input {...rest} />
  </label>
);
interface LinkProps extends ComponentProps<'a'> {
  external?: boolean;
}
const Link: FC<LinkProps> = ({ external, ...rest }) => (
  <a target={external ? '_blank' : undefined} {...rest} />
);
const Card: FC<{ heading: string }> = ({ heading, children }) => (
  <section>
    <h2>{heading}</h2>
    {children}
  </section>
);
const Layout: FC = (props) => <main title={props.title}>{props.children}</main>;
const Slow: FC<PropsWithChildren<{ id: number }>> = async ({ id, children }) => (
  <p>
    {await id}
    {children}
  </p>
);
const Each: FC<{ children: (item: number) => Child }> = ({ children }) => [1].map(children);
const Empty: FC<PropsWithChildren> = () => null;
const Wide = (props: ComponentProps<typeof Card>) => <Card {...props} />;
const note = withAttributes(p, { class: 'note' });
const Note = (props: ComponentProps<typeof note>) => <p {...props} />;

export const fine = [
  <Button disabled>
    a<b />
  </Button>,
  <Field label="a" type="checkbox" checked />,
  <Link href="/" external>
    a
  </Link>,
  <Layout title="a">
    <Wide heading="a">
      <Slow id={1}>a</Slow>
    </Wide>
  </Layout>,
  <Each>{(item) => item.toFixed()}</Each>,
  <Empty>a</Empty>,
  <Note id="a">a</Note>,
];

// @ts-expect-error
<Button type="sumbit" />;
// @ts-expect-error
<Card />;
// @ts-expect-error
<Card heading="a" other />;
// @ts-expect-error
<Each>a</Each>;

// The text of a context is a child, wherever text is.
const labelled = (text: ContextText) => [
  span({ title: text }, text),
  title(text),
  <b title={text}>{text}</b>,
  input({ placeholder: text }),
];
labelled(createContext('a').use((text) => text));
// @ts-expect-error
labelled(span());
// @ts-expect-error
export const inList = (text: ContextText) => ul(text);
