// The grid of a table: https://html.spec.whatwg.org/multipage/tables.html#forming-a-table

import { quote, type Visit, words } from '../visit.js';

/** `NaN` if it is not known. */
function spanOf(visit: Visit, name: string, least: number, most: number): number {
  const given = visit.keyword(name, '1');
  const span = Number.parseInt(given ?? '', 10);
  return given === undefined ? Number.NaN : span >= least ? Math.min(span, most) : 1;
}

const childrenNamed = ({ children }: Visit, ...ids: string[]): Visit[] =>
  children.filter(({ id }) => ids.includes(id));
const cellsOf = (row: Visit): Visit[] => childrenNamed(row, 'td', 'th');

/** The rows of each group. Rows directly in the table, as source may have them, are one group. */
const groupsOf = (table: Visit): Visit[][] =>
  [table, ...childrenNamed(table, 'thead', 'tbody', 'tfoot')].map((group) => childrenNamed(group, 'tr'));

/** The columns that a cell covers, up to a row. */
interface Cover {
  readonly cell: Visit;
  readonly start: number;
  readonly end: number;
  readonly lastRow: number;
}

class Grid {
  /** The columns in which a cell begins. */
  readonly begun = new Set<number>();
  /** The cells that made the table wider, in order. */
  readonly widening: Cover[] = [];

  /** `declared` is the width that `col` and `colgroup` give, or 0. */
  constructor(private readonly declared: number) {}

  addGroup(rows: Visit[]): void {
    let above: Cover[] = [];
    for (const [index, row] of rows.entries()) {
      const own = this.#addRow(row, index, rows.length, above);
      const width = Math.max(own.at(-1)?.end ?? 0, above.at(-1)?.end ?? 0);
      if (own.length === 0) row.report('table', 'No cell begins in this row: give it one, or leave it out');
      else if (this.declared > 0 && width !== this.declared)
        row.report(
          'table',
          `This row is ${width} columns wide, but <col> and <colgroup> give ${this.declared}`,
        );
      above = [...above, ...own].filter(({ lastRow }) => lastRow > index).sort((a, b) => a.start - b.start);
    }
  }

  #addRow(row: Visit, index: number, rowCount: number, above: readonly Cover[]): Cover[] {
    let [column, next] = [0, 0];
    return cellsOf(row).map((cell) => {
      for (; next < above.length && (above[next] as Cover).start <= column; next++)
        column = Math.max(column, (above[next] as Cover).end);
      const rows = spanOf(cell, 'rowspan', 0, 65534) || rowCount - index;
      const cover = {
        cell,
        start: column,
        end: column + spanOf(cell, 'colspan', 1, 1000),
        lastRow: index + rows - 1,
      };
      const other = above[next];
      if (other && other.start < cover.end)
        cell.report(
          'table',
          `This cell overlaps the one that spans down from line ${other.cell.element.at.line}`,
          { other: other.cell },
        );
      if (cover.lastRow >= rowCount)
        cell.report(
          'table',
          `"rowspan" reaches past the last row of its group: it can be at most ${rowCount - index}`,
          { attribute: 'rowspan' },
        );
      this.begun.add(column);
      if (cover.end > (this.widening.at(-1)?.end ?? 0)) this.widening.push(cover);
      column = cover.end;
      return cover;
    });
  }

  checkColumns(): void {
    let column = 0;
    for (const { cell, end } of this.widening) {
      while (column < end && this.begun.has(column)) column++;
      if (column < end)
        cell.report(
          'table',
          `No cell begins in column ${column + 1}, which this cell adds: lower its "colspan"`,
          { attribute: 'colspan' },
        );
      column = end;
    }
  }
}

function checkHeaders(cells: readonly Visit[]): void {
  const ids = new Set(
    cells.filter(({ id }) => id === 'th').map((cell) => (cell.lacks('id') ? '' : cell.value('id'))),
  );
  for (const cell of ids.has(undefined) ? [] : cells) {
    for (const id of words(cell.value('headers') ?? '').filter((each) => !ids.has(each)))
      cell.report('table', `"headers" refers to ${quote(id)}, which is the id of no <th> in this table`, {
        attribute: 'headers',
      });
  }
}

export function checkTable(table: Visit): void {
  const groups = groupsOf(table);
  const [rows, columnGroups] = [groups.flat(), childrenNamed(table, 'colgroup')];
  if (
    ![table, ...childrenNamed(table, 'thead', 'tbody', 'tfoot', 'colgroup'), ...rows].every(
      (each) => each.hasKnownChildren,
    )
  )
    return;
  const cells = rows.flatMap(cellsOf);
  const declared = columnGroups
    .flatMap((group) => (childrenNamed(group, 'col').length > 0 ? childrenNamed(group, 'col') : group))
    .reduce((sum, column) => sum + spanOf(column, 'span', 1, 1000), 0);
  checkHeaders(cells);
  if (
    Number.isNaN(declared) ||
    cells.some((cell) => cell.keyword('colspan') === undefined || cell.keyword('rowspan') === undefined)
  )
    return;
  const grid = new Grid(declared);
  for (const group of groups) grid.addGroup(group);
  grid.checkColumns();
}
