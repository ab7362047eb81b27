export function select(rows: readonly object[], columns: string): Record<string, unknown>[]
export function select(rows: any, columns: any): any {
  const entries: string[][] = columns.split(',').map((entry: string) => entry.trim().split(' as '))
  const cells = (row: any, [column, name = column]: string[]) => (column === '*' ? Object.entries(row) : [[name, row[column]]])
  return rows.map((row: any) => Object.fromEntries(entries.flatMap((entry) => cells(row, entry))))
}
