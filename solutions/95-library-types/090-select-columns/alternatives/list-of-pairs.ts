// The text is first split into pairs of column and name. Checking and building are separate passes.
type Trim<S> = S extends `${' ' | '\n'}${infer R}` ? Trim<R> : S extends `${infer R}${' ' | '\n'}` ? Trim<R> : S
type Pair<Row, S> = S extends '*' ? { [K in keyof Row]: [K, K] }[keyof Row] : S extends `${infer C} as ${infer N}` ? [C, N] : [S, S]
type Pairs<Row, S> = S extends `${infer A},${infer B}` ? [Pair<Row, Trim<A>>, ...Pairs<Row, B>] : [Pair<Row, Trim<S>>]

type Faults<Row, List, Seen = never> = List extends [infer P extends unknown[], ...infer Rest]
  ? Exclude<P[0], keyof Row> | Extract<P[1], Seen> | Faults<Row, Rest, Seen | P[1]>
  : never

type Build<Row, P> = { [One in Extract<P, [keyof Row, string]> as One[1]]: Row[One[0]] }

export function select<Row extends object, S extends string>(
  rows: readonly Row[],
  columns: S & ([Faults<Row, Pairs<Row, S>>] extends [never] ? unknown : { wrong: Faults<Row, Pairs<Row, S>> }),
): Build<Row, Pairs<Row, S>[number]>[]
export function select(rows: any, columns: any): any {
  const entries: string[][] = columns.split(',').map((entry: string) => entry.trim().split(' as '))
  const cells = (row: any, [column, name = column]: string[]) => (column === '*' ? Object.entries(row) : [[name, row[column]]])
  return rows.map((row: any) => Object.fromEntries(entries.flatMap((entry) => cells(row, entry))))
}
