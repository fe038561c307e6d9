// A page of ten sections, each of which waits one turn of the event loop for its 50 rows. Compiled once for each renderer.

import { setImmediate } from 'node:timers/promises';
import { dataOf, type Order } from './data.js';

const orders = dataOf({ page: 'table', scale: 1, alphabet: 'Unicode' }) as Order[];

async function Section({ index }: { index: number }) {
  const rows = await setImmediate(orders.slice(index * 50, index * 50 + 50));
  return (
    <table>
      <tbody>
        {rows.map((order) => (
          <tr>
            <td>{order.id}</td>
            <td>{order.item}</td>
            <td>{order.email}</td>
            <td class="amount">{order.total}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** `Boundary` is what the renderer needs around a slow part, to send what stands before it. */
export const page = (Boundary?: (props: object) => unknown) => (
  <main>
    <h1>Orders</h1>
    {Array.from({ length: 10 }, (_, index) =>
      Boundary ? (
        <Boundary fallback="…">
          <Section index={index} />
        </Boundary>
      ) : (
        <Section index={index} />
      ),
    )}
  </main>
);
