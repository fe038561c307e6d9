// Views described once, and printed both as tag calls and as React's JSX.

type Node =
  | string
  | { tag: string; attributes: Record<string, string>; children: Node[] }
  | { wrap: [string, string]; node: Node };

const h = (tag: string, attributes: Record<string, string> = {}, ...children: Node[]): Node => ({
  tag,
  attributes,
  children,
});
const each = (list: string, node: Node): Node => ({ wrap: [`${list}.map((item) => `, ')'], node });
const when = (condition: string, node: Node): Node => ({ wrap: [`${condition} && `, ''], node });

/** Attribute values and text are TypeScript expressions. Literals differ from view to view, as in a real project. */
const SHAPES: ((n: number) => Node)[] = [
  (n) =>
    h(
      'article',
      { class: `'card card-${n}'`, id: 'props.id' },
      h(
        'header',
        {},
        h('h2', {}, h('a', { href: 'props.url' }, 'props.title')),
        when('props.open', h('span', { class: `'badge-${n}'` }, `'New ${n}'`)),
      ),
      h('img', { src: 'props.url', alt: 'props.title', width: '320', loading: `'lazy'` }),
      h('p', {}, `'About ${n}: '`, h('em', {}, 'props.title')),
      h(
        'ul',
        { class: `'tags-${n}'` },
        each('props.items', h('li', {}, h('a', { href: 'item.url', rel: `'tag'` }, 'item.label'))),
      ),
      h(
        'footer',
        {},
        h('button', { type: `'button'`, disabled: 'props.open', 'data-id': 'props.id' }, `'Buy ${n}'`),
      ),
    ),
  (n) =>
    h(
      'form',
      { method: `'post'`, action: `'/save/${n}'` },
      h(
        'fieldset',
        {},
        h('legend', {}, 'props.title'),
        h('label', { for: `'mail-${n}'` }, `'Mail ${n}'`),
        h('input', { type: `'email'`, id: `'mail-${n}'`, name: `'mail'`, required: 'true' }),
        h('label', {}, h('input', { type: `'checkbox'`, checked: 'props.open' }), `'Remember ${n}'`),
        h(
          'select',
          { name: `'choice-${n}'` },
          each('props.items', h('option', { value: 'item.url' }, 'item.label')),
        ),
      ),
      when('props.open', h('p', { role: `'alert'` }, `'Error ${n}'`)),
      h('button', { type: `'submit'` }, `'Save ${n}'`),
    ),
  (n) =>
    h(
      'section',
      { 'aria-label': 'props.title' },
      h('h3', {}, `'Report ${n}'`),
      h(
        'table',
        { class: `'table-${n}'` },
        h(
          'thead',
          {},
          h(
            'tr',
            {},
            h('th', { scope: `'col'` }, `'Name ${n}'`),
            h('th', { scope: `'col'` }, `'Count ${n}'`),
          ),
        ),
        h(
          'tbody',
          {},
          each(
            'props.items',
            h(
              'tr',
              {},
              h('td', {}, h('a', { href: 'item.url' }, 'item.label')),
              h('td', { class: `'n-${n}'` }, h('strong', {}, 'item.count')),
            ),
          ),
        ),
      ),
    ),
  (n) =>
    h(
      'div',
      { class: `'layout-${n}'` },
      h(
        'nav',
        { 'aria-label': `'Menu ${n}'` },
        h(
          'ol',
          {},
          each(
            'props.items',
            h('li', { class: `'item-${n}'` }, h('a', { href: 'item.url' }, h('span', {}, 'item.label'))),
          ),
        ),
      ),
      h(
        'div',
        { class: `'row-${n}'` },
        h(
          'div',
          { class: `'col'` },
          h('h1', {}, 'props.title'),
          h('p', {}, `'Text ${n} '`, h('code', {}, 'props.id')),
        ),
        h(
          'aside',
          { hidden: 'props.open' },
          h('dl', {}, h('dt', {}, `'Count ${n}'`), h('dd', {}, 'props.items.length')),
        ),
      ),
    ),
];

function asCalls(node: Node): string {
  if (typeof node === 'string') return node;
  if ('wrap' in node) return node.wrap.join(asCalls(node.node));
  const attributes = Object.entries(node.attributes).map(([name, value]) => `'${name}': ${value}`);
  return `${node.tag}(${[...(attributes.length > 0 ? [`{ ${attributes.join(', ')} }`] : []), ...node.children.map(asCalls)].join(', ')})`;
}

const REACT_NAMES: Record<string, string> = { class: 'className', for: 'htmlFor' };

function asJsx(node: Node): string {
  if (typeof node === 'string') return node.startsWith("'") ? node.slice(1, -1) : `{${node}}`;
  if ('wrap' in node) return `{${node.wrap.join(asJsx(node.node))}}`;
  const attributes = Object.entries(node.attributes).map(
    ([name, value]) => ` ${REACT_NAMES[name] ?? name}=${value.startsWith("'") ? value : `{${value}}`}`,
  );
  const start = node.tag + attributes.join('');
  return node.children.length > 0
    ? `<${start}>${node.children.map(asJsx).join('')}</${node.tag}>`
    : `<${start} />`;
}

const PROPS =
  'interface Props { id: string; url: string; title: string; open: boolean; items: { url: string; label: string; count: number }[] }';

/** A module of `count` views, numbered from `first`. */
export function viewsModule(style: 'tagwright' | 'react', first: number, count: number): string {
  const print = style === 'react' ? asJsx : asCalls;
  const views = Array.from({ length: count }, (_, index) => {
    const n = first + index;
    return `export const view${n} = (props: Props) => ${print((SHAPES[n % SHAPES.length] as (n: number) => Node)(n))};`;
  }).join('\n');
  const tags = [...new Set(views.match(/(?<![.\w])\w+(?=\()/g))];
  return `${style === 'react' ? '' : `import { ${tags.join(', ')} } from 'tagwright';\n`}${PROPS}\n${views}\n`;
}
