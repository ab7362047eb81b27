export interface Database<Tables> {
  from(source: string): Query<Tables>
}

export interface Query<Tables> {
  join(source: string, a: string, b: string): Query<Tables>
  leftJoin(source: string, a: string, b: string): Query<Tables>
  rightJoin(source: string, a: string, b: string): Query<Tables>
  where(column: string, value: unknown): Query<Tables>
  select(...columns: string[]): Promise<unknown[]>
}

type Run = (sql: string, values: unknown[]) => Promise<unknown[]>

function querying(run: Run, sources: string, tests: string[] = [], values: unknown[] = []): never {
  const joiner = (kind: string) => (source: string, a: string, b: string) =>
    querying(run, `${sources} ${kind} join ${source} on ${a} = ${b}`, tests, values)
  return {
    join: joiner('inner'),
    leftJoin: joiner('left'),
    rightJoin: joiner('right'),
    where: (column: string, value: unknown) => querying(run, sources, [...tests, `${column} = ?`], [...values, value]),
    select: (...columns: string[]) => run(`select ${columns} from ${sources} where ${tests.join(' and ') || 'true'}`, values),
  } as never
}

export const database = <Tables>(run: Run): Database<Tables> => ({ from: (source: string) => querying(run, source) }) as never
