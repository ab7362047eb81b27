// A wrong list is accepted, whatever becomes of the result. Only an argument that does not fit stops a
// call, so the parse has to decide the type of `columns` too.
type Space = ' ' | '\n'
type Trim<Text> = Text extends `${Space}${infer Rest}` | `${infer Rest}${Space}` ? Trim<Rest> : Text

type Cell<Row, Column, Name> = Column extends keyof Row ? Record<Name & string, Row[Column]> : false

type Entry<Row, Text> = Text extends '*'
  ? Row
  : Text extends `${infer Column} as ${infer Name}`
    ? Cell<Row, Column, Name>
    : Cell<Row, Text, Text>

type Add<Done, More> = [Done, More] extends [object, object] ? (keyof Done & keyof More extends never ? Done & More : false) : false

type Selected<Row, Text, Done = {}> = Text extends `${infer First},${infer Rest}`
  ? Selected<Row, Rest, Add<Done, Entry<Row, Trim<First>>>>
  : Add<Done, Entry<Row, Trim<Text>>>

export function select<Row, Text extends string>(
  rows: readonly Row[],
  columns: Text,
): Selected<Row, Text>[]
export function select(rows: any, columns: any): any {
  const entries: string[][] = columns.split(',').map((entry: string) => entry.trim().split(' as '))
  const cells = (row: any, [column, name = column]: string[]) => (column === '*' ? Object.entries(row) : [[name, row[column]]])
  return rows.map((row: any) => Object.fromEntries(entries.flatMap((entry) => cells(row, entry))))
}
