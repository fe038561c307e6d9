// The rules of `docs/applications.md` as a slow program that knows the whole page and has no delays.
//
// A page is a list of nodes, each `{ kind, children }`. A `boundary` and a `Suspense` also have a `fallback`, and `once` and `add`
// may have a `key`. `wait` stands for a promise, and `items` for an async iterable of its children.

/** Thrown for a page on which the rules let the first failure in time decide. */
export const UNDECIDED = Symbol('undecided');

/**
 * How `nodes` fail, as the nearest boundary sees it: `at once`, in a `promise`, in an `iterable`, or `late`. A function that throws
 * here fails in the way that `now` names, and one behind a delay in the way that `later` names.
 */
function failuresOf(nodes, { now = 'at once', later = 'promise', isWhole = false } = {}) {
  return nodes.flatMap(({ kind, children, fallback }) => {
    const inside = (changes, list = children) => failuresOf(list, { now, later, isWhole, ...changes });
    if (kind === 'fail') return [now];
    if (kind === 'wait') return inside({ now: later });
    if (kind === 'items')
      return inside(later === 'late' ? { now: later } : { now: 'iterable', later: 'iterable' });
    if (kind === 'Suspense' && !isWhole) return inside({ later: 'late' });
    if (kind === 'noscript' || kind === 'add') return inside({ isWhole: true });
    if (kind !== 'boundary') return inside();
    const failure = failureOf(children, isWhole);
    if (!failure) return [];
    if (failure === 'at once') return inside({}, fallback);
    return inside(failure === 'promise' ? { now: later } : { now: 'late', later: 'late' }, fallback);
  });
}

/** The failure that decides what a boundary around `nodes` does. */
function failureOf(nodes, isWhole) {
  const failures = failuresOf(nodes, { isWhole });
  if (failures.includes('at once')) return 'at once';
  if (failures.includes('promise') && failures.includes('iterable')) throw UNDECIDED;
  return ['promise', 'iterable', 'late'].find((failure) => failures.includes(failure));
}

/**
 * Lists the places of `once`, the entries, the outlets and the styles in `found`, in document order. Gives a function for the markup, to be called
 * when all of them are known. `at.parts` are the parts of the page around here: itself, items, `Suspense` and late fallbacks.
 */
function visit(nodes, at, found) {
  const writers = nodes.map((node) => visitNode(node, at, found));
  return () => writers.map((write) => write()).join('');
}

function visitNode({ kind, key, text, children, fallback }, at, found) {
  const inside = (changes, list = children) => visit(list, { ...at, ...changes }, found);
  const inPart = (part, list) => inside({ parts: [...at.parts, { kind: part }] }, list);
  const note = (list, more) => list[list.push({ ...at, key, ...more }) - 1];

  if (kind === 'text') return () => text;
  if (kind === 'style') {
    const writeSheet = inside();
    return note(found.styles, { write: () => `<style>${writeSheet()}</style>` }).write;
  }
  if (kind === 'wait' || kind === 'fail') return inside();
  if (kind === 'div' || kind === 'noscript') {
    const write = inside({ isWhole: at.isWhole || kind === 'noscript' });
    return () => `<${kind}>${write()}</${kind}>`;
  }
  if (kind === 'items') {
    const items = children.map((child) => inPart('item', [child]));
    return () => items.map((write) => write()).join('');
  }
  if (kind === 'Suspense') return at.isWhole ? inside() : inPart('Suspense');
  if (kind === 'once') {
    const place = note(found.places);
    place.write = inside({ places: [...at.places, place] });
    return () => (isWritten(place, found) ? place.write() : '');
  }
  if (kind === 'add') {
    note(found.entries).write = inside({ isWhole: true });
    return () => '';
  }
  if (kind === 'outlet') {
    const outlet = note(found.outlets);
    return () =>
      writeEntries(
        found.entries.filter((entry) => gets(outlet, entry)),
        found,
      );
  }

  const failure = failureOf(children, at.isWhole);
  if (!failure) return inside();
  if (failure === 'at once' || failure === 'promise') return inside({}, fallback);
  const writeFallback = inPart('fallback', fallback);
  if (failure === 'iterable') return writeFallback;

  // After a late failure, what stood outside `Suspense` still counts.
  const isOwn = ({ parts }) => parts.slice(at.parts.length).every((part) => part.kind === 'item');
  const keepOwn = (list, from) => list.push(...list.splice(from).filter(isOwn));
  const lengths = Object.values(found).map((list) => [list, list.length]);
  const styles = found.styles.length;
  inside();
  for (const [list, length] of lengths) keepOwn(list, length);
  // A style is written again if it is in a `once` of this boundary, and acts on the page where it stands.
  const assets = found.styles
    .slice(styles)
    .filter(({ places, isWhole }) => places.length > at.places.length && !isWhole);
  return () =>
    assets
      .filter(counts(found))
      .map(({ write }) => write())
      .join('') + writeFallback();
}

function isWritten(place, { places }) {
  return !places.some((other) => {
    if (other === place || other.key !== place.key) return false;
    const isEarlier = places.indexOf(other) < places.indexOf(place);
    const shared = other.parts.filter((part) => place.parts.includes(part)).length;
    const apart = other.parts.slice(shared);
    if (apart.length > 0) return isEarlier && !place.isWhole && apart.every(({ kind }) => kind === 'item');
    return isEarlier || place.parts.slice(shared).some(({ kind }) => kind === 'Suspense');
  });
}

const isInFallback = (parts) => parts.some(({ kind }) => kind === 'fallback');
const gets = (outlet, { parts }) =>
  parts.every((part) => outlet.parts.includes(part)) && !isInFallback(outlet.parts.slice(parts.length));
const counts = (found) => (thing) => thing.places.every((place) => isWritten(place, found));

function writeEntries(entries, found) {
  const byKey = new Map(entries.filter(counts(found)).map((entry) => [entry.key ?? entry, entry]));
  return [...byKey.values()].map(({ write }) => write()).join('');
}

/** The markup of `head` and then of `nodes` in a `body`, or `undefined` if the render fails. */
export function modelOf(head, nodes) {
  if (failuresOf(nodes).length > 0) return undefined;
  const found = { places: [], entries: [], outlets: [], styles: [] };
  const page = { parts: [{ kind: 'page' }], places: [] };
  const [writeHead, writeBody] = [visit(head, page, found), visit(nodes, page, found)];
  const missed = found.entries
    .filter(counts(found))
    .filter((entry) => !isInFallback(entry.parts) && !found.outlets.some((outlet) => gets(outlet, entry)));
  if (missed.length > 0 && found.outlets.some(({ parts }) => !isInFallback(parts))) return undefined;
  return `${writeHead()}<body>${writeBody()}</body>${writeEntries(missed, found)}`;
}
