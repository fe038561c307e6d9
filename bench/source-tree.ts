// A generated React application of 2,000 files: shared components, and features that have views, logic and tests.

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const FEATURES = 62;
const PARTS_OF_A_FEATURE = 10;
const KITS = 77;

/** Each feature has one `div` in a `p`, through a shared component. */
export const PLANTED_ERRORS = FEATURES;
/** A file that uses the shared components, another view and some logic. */
export const EDITED_FILE = 'src/features/f1/view9.tsx';

const times = (count: number, write: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => write(index)).join('\n');

const kit = (id: number): string => `import { forwardRef, type ReactNode } from 'react';
import clsx from 'clsx';

interface Props { className?: string; children?: ReactNode; title?: string; label?: string; tone?: 'calm' | 'loud' }

const TONES = { calm: 'bg-slate-100 text-slate-900', loud: 'bg-red-600 text-white' };

export const Button${id} = forwardRef<HTMLButtonElement, Props>(({ className, tone = 'calm', ...rest }, ref) => (
  <button ref={ref} type="button" className={clsx('rounded px-3 py-2', TONES[tone], className)} {...rest} />
));

export function Card${id}({ title, children, className }: Props) {
  return (
    <div className={clsx('rounded border shadow-sm', className)}>
      {title && <h2 className="text-lg font-semibold">{title}</h2>}
      <div className="p-4">{children}</div>
    </div>
  );
}

export const Field${id} = ({ label, ...rest }: Props) => (
  <label className="flex flex-col gap-1">
    <span>{label}</span>
    <input type="text" {...rest} />
  </label>
);
`;

const logic = (id: number): string => `import { format } from 'date-fns';
${id > 0 ? `import { summary0 as earlier } from './logic${id - 1}';` : 'const earlier = (orders: unknown[]) => ({ total: orders.length });'}

export interface Order {
  readonly id: string;
  readonly placed: Date;
  readonly lines: ReadonlyArray<{ name: string; price: number; count: number }>;
}
${times(
  5,
  (index) => `
/** Adds up the orders. Those without lines are left out, and the discount applies above ${index + 1}00. */
export function summary${index}(orders: Order[], discount = 0.${index + 1}) {
  if (orders.length === 0) return { total: 0, days: [] };
  const byDay = new Map<string, number>();
  let total = 0;
  for (const { placed, lines } of orders.filter((order) => order.lines.length > 0)) {
    const day = format(placed, 'yyyy-MM-dd');
    const sum = lines.reduce((sum, { price, count }) => sum + price * count, 0);
    byDay.set(day, (byDay.get(day) ?? 0) + sum);
    total += sum > ${index + 1}00 ? sum * (1 - discount) : sum;
  }
  const days = [...byDay].map(([day, sum]) => ({ day, sum, share: Math.round((100 * sum) / total) }));
  return { total, days, before: earlier(orders.slice(1)).total };
}`,
)}
`;

const test = (id: number): string => `import { describe, expect, it } from 'vitest';
import * as fixtures from 'fixtures';
import { ${times(5, (index) => `summary${index},`)} } from './logic${id}';
${times(
  5,
  (index) => `
describe('summary${index}', () => {
  it('adds up the lines of each day', async () => {
    const lines = [{ name: 'Sencha', price: 4.5, count: ${index + 2} }, { name: 'Assam', price: 3, count: 1 }];
    const orders = [{ id: 'a', placed: new Date(2024, 4, 1), lines }, ...(await fixtures.load('orders'))];
    expect(summary${index}(orders).days).toHaveLength(2);
    expect(summary${index}([], 0)).toEqual({ total: 0, days: [] });
  });
});`,
)}
`;

const view = (id: number, kitId: number): string => `import { useCallback, useMemo, useState } from 'react';
import { Chart } from 'charts';
import { Button${kitId} as Button, Card${kitId} as Card, Field${kitId} as Field } from '@/kit';
import { type Order, summary1 } from './logic${id}';
${id > 0 ? `import { Lines as Related } from './view${id - 1}';` : 'const Related = () => <p><Card /></p>;'}

export const Lines = ({ order }: { order: Order }) => (
  <ul className="divide-y">
    {order.lines.map(({ name, count }) => (
      <li key={name} className="flex justify-between py-1">
        <a href={\`/teas/\${name}\`}>{name}</a> <span className="tabular-nums">{count}</span>
      </li>
    ))}
  </ul>
);
${times(
  2,
  (index) => `
export function Orders${index}({ orders, onSave }: { orders: Order[]; onSave(note: string): Promise<void> }) {
  const [note, setNote] = useState('');
  const [isSaving, setSaving] = useState(false);
  const { total, days } = useMemo(() => summary1(orders), [orders]);
  const save = useCallback(async () => {
    setSaving(true);
    try {
      await onSave(note.trim());
    } finally {
      setSaving(false);
    }
  }, [note, onSave]);
  if (orders.length === 0) return <p className="text-slate-500">There are no orders yet.</p>;
  return (
    <Card title="Orders" className="mx-auto max-w-3xl">
      <Chart data={days} height={240} />
      <table className="w-full">
        <tbody>
          {orders.map((order) => (
            <tr key={order.id}>
              <th scope="row">{order.id}</th>
              <td>{order.lines.length > 1 ? <Lines order={order} /> : <Related order={order} />}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p>In all: <strong>{total.toFixed(2)}</strong></p>
      <Field label="Note" value={note} onChange={(event) => setNote(event.target.value)} />
      <Button tone="loud" disabled={isSaving} onClick={save}>Save</Button>
    </Card>
  );
}`,
)}
`;

export function writeSourceTree(root: string): void {
  const write = (name: string, text: string): void => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  };
  const compilerOptions = { jsx: 'react-jsx', paths: { '@/*': ['./src/*'] } };
  write('package.json', JSON.stringify({ dependencies: { react: '19' } }));
  write('tsconfig.json', JSON.stringify({ compilerOptions }));
  write('tagwright.json', JSON.stringify({ allJsx: true, accessibility: true }));
  for (let id = 0; id < KITS; id++) write(`src/kit/kit${id}.tsx`, kit(id));
  write(
    'src/kit/index.ts',
    times(KITS, (id) => `export * from './kit${id}';`),
  );
  for (let feature = 0; feature < FEATURES; feature++) {
    const folder = `src/features/f${feature}`;
    write(
      `${folder}/index.ts`,
      times(PARTS_OF_A_FEATURE, (id) => `export { Orders0 as Orders${id} } from './view${id}';`),
    );
    for (let id = 0; id < PARTS_OF_A_FEATURE; id++) {
      write(`${folder}/logic${id}.ts`, logic(id));
      write(`${folder}/logic${id}.test.ts`, test(id));
      write(`${folder}/view${id}.tsx`, view(id, (feature * PARTS_OF_A_FEATURE + id) % KITS));
    }
  }
}
