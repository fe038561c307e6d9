// A valid setting for each HTML element, written from the standard and not from the generated model.

export const node = (name, attributes = {}, ...children) => ({ name, attributes, children });

/** The attributes and children without which an element is invalid. */
const ATTRIBUTES = {
  a: { href: 'a' },
  area: { href: 'a', alt: 'a', coords: '0,0,1,1' },
  base: { href: 'a' },
  bdo: { dir: 'ltr' },
  data: { value: 'a' },
  embed: { src: 'a' },
  img: { src: 'a', alt: 'a' },
  link: { rel: 'stylesheet', href: 'a' },
  map: { name: 'm' },
  meta: { name: 'author', content: 'a' },
  meter: { value: 1 },
  object: { data: 'a' },
  optgroup: { label: 'a' },
  source: { src: 'a' },
  time: { datetime: '2026-01-01' },
  track: { src: 'a', srclang: 'en' },
};

const CHILDREN = {
  details: ['summary'],
  head: ['title'],
  hgroup: ['h1'],
  html: ['head', 'body'],
  option: ['#text'],
  picture: ['img'],
  ruby: ['#text', 'rt'],
  title: ['#text'],
  tr: ['td'],
};

const PARENTS = {
  html: 'head body',
  head: 'base link meta style title',
  map: 'area',
  table: 'caption colgroup tbody tfoot thead',
  colgroup: 'col',
  tbody: 'tr',
  tr: 'td th',
  dl: 'dd dt',
  figure: 'figcaption',
  fieldset: 'legend',
  ol: 'li',
  select: 'optgroup option',
  ruby: 'rp rt',
  button: 'selectedcontent',
  video: 'source track',
  details: 'summary',
};

const parentOf = (name) =>
  Object.keys(PARENTS).find((parent) => PARENTS[parent].split(' ').includes(name)) ?? 'body';

export const minimal = (name) =>
  name === '#text' ? 'a' : node(name, { ...ATTRIBUTES[name] }, ...(CHILDREN[name] ?? []).map(minimal));

/** `parent` with `child` and the siblings that it needs, in an order that is valid if the pair is. */
export function holding(parent, child) {
  const name = child.name ?? '#text';
  const siblings = {
    'dl dt': [child, minimal('dd')],
    'dl dd': [minimal('dt'), child],
    'ruby rp': ['a', child, minimal('rt'), minimal('rp')],
  }[`${parent} ${name}`];
  if (siblings) return node(parent, {}, ...siblings);
  if (parent === 'dl' && name === 'div') child.children = [minimal('dt'), minimal('dd')];
  if (parent === 'picture' && name === 'source') child.attributes = { srcset: 'a' };
  const holder = minimal(parent);
  const same = holder.children.findIndex(
    (other) => (other.name ?? '#text').replace(/h\d/, 'h') === name.replace(/h\d/, 'h'),
  );
  if (same >= 0) holder.children[same] = child;
  else if (parent === 'picture' || parent === 'ruby') holder.children.unshift(child);
  else holder.children.push(child);
  return holder;
}

const contains = (tree, name) => tree.name === name || tree.children?.some((child) => contains(child, name));

/** A whole document around `subject`. */
export function documentOf(subject, parent = parentOf(subject.name)) {
  if (subject.name === 'html') return subject;
  if (subject.name === 'button' && contains(subject, 'selectedcontent')) parent = 'select';
  if (parent === 'body' && subject.name !== 'map' && contains(subject, 'area')) parent = 'map';
  const holder = holding(parent, subject);
  // Every column needs a cell.
  if (subject.name === 'colgroup') holder.children.push(node('tbody', {}, minimal('tr')));
  return documentOf(holder);
}
