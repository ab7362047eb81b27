// The query carries a union with one record for each column, and looks a reference up when it is used.
type Col = { source: string; name: string; type: unknown }

type Load<Tables, Table extends keyof Tables, Source> = {
  [K in keyof Tables[Table] & string]: { source: Source & string; name: K; type: Tables[Table][K] }
}[keyof Tables[Table] & string]

type Parse<Tables, S> = S extends `${infer T extends keyof Tables & string} as ${infer A}`
  ? Load<Tables, T, A>
  : S extends keyof Tables
    ? Load<Tables, S, S>
    : never

type OrNull<C extends Col> = C extends unknown ? { source: C['source']; name: C['name']; type: C['type'] | null } : never
type Only<C, All = C> = C extends unknown ? ([All] extends [C] ? C : never) : never
type Find<C extends Col, S> = S extends `${infer Source}.${infer Name}` ? Extract<C, { source: Source; name: Name }> : Only<Extract<C, { name: S }>>
type Value<C extends Col, S> = NonNullable<Find<C, S>['type']>

type Unless<Bad, S> = [Bad] extends [never] ? S : never
type If<Found, S> = [Found] extends [never] ? never : S
type Picked<C extends Col, S> = Find<C, S extends `${infer Ref} as ${string}` ? Ref : S>
type Key<C extends Col, S> = S extends `${string} as ${infer Name}` ? Name : Find<C, S>['name']

type On<Tables, C extends Col, S, A, B> = [
  source: If<Parse<Tables, S>, Unless<Parse<Tables, S>['source'] & C['source'], S>>,
  a: A,
  b: If<Value<C | Parse<Tables, S>, A> & Value<C | Parse<Tables, S>, B>, B>,
]

export interface Database<Tables> {
  from<S extends string>(source: If<Parse<Tables, S>, S>): Query<Tables, Parse<Tables, S>>
}

export interface Query<Tables, C extends Col> {
  join<S extends string, A extends string, B extends string>(...on: On<Tables, C, S, A, B>): Query<Tables, C | Parse<Tables, S>>
  leftJoin<S extends string, A extends string, B extends string>(...on: On<Tables, C, S, A, B>): Query<Tables, C | OrNull<Parse<Tables, S>>>
  rightJoin<S extends string, A extends string, B extends string>(...on: On<Tables, C, S, A, B>): Query<Tables, OrNull<C> | Parse<Tables, S>>
  where<S extends string>(column: S, value: Value<C, S>): this
  select<List extends string[]>(
    ...columns: { [I in keyof List]: If<Picked<C, List[I]>, List[I]> }
  ): Promise<{ [S in List[number] as Key<C, S>]: Picked<C, S>['type'] }[]>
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
