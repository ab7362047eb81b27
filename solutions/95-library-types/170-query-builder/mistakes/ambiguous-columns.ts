// A bare column is accepted even when two sources have it, and the database would not know which is meant.
// Offer the bare name only if it is not a key of any other source.
type Aliased<Name extends string> = Name | `${Name} as ${string}`
type Original<Text> = Text extends `${infer Name} as ${string}` ? Name : Text
type Alias<Text> = Text extends `${string} as ${infer Name}` ? Name : Text extends `${string}.${infer Name}` ? Name : Text & string

type Source<Tables, Text> = Record<Alias<Text>, Tables[Original<Text> & keyof Tables]>
type Nullable<Scope> = { [Name in keyof Scope]: { [Column in keyof Scope[Name]]: Scope[Name][Column] | null } }

type References<Scope> = {
  [Name in keyof Scope & string]: {
    [Column in keyof Scope[Name] & string]: {
      text: `${Name}.${Column}` | Column
      type: Scope[Name][Column]
    }
  }[keyof Scope[Name] & string]
}[keyof Scope & string]

type Columns<Scope> = { [Reference in References<Scope> as Reference['text']]: Reference['type'] }
type Column<Scope> = keyof Columns<Scope> & string
type TypeOf<Scope, Text> = Columns<Scope>[Text & Column<Scope>]

type Comparable<Scope, A, B> = [TypeOf<Scope, A> & TypeOf<Scope, B> & {}] extends [never] ? never : B

type Joined<Kind, Scope, Added> = (Kind extends 'right' ? Nullable<Scope> : Scope) & (Kind extends 'left' ? Nullable<Added> : Added)

type Join<Kind, Tables, Scope> = <
  Text extends Aliased<keyof Tables & string>,
  A extends Column<Scope & Source<Tables, Text>>,
  B extends Column<Scope & Source<Tables, Text>>,
>(
  source: Alias<Text> extends keyof Scope ? never : Text,
  a: A,
  b: Comparable<Scope & Source<Tables, Text>, A, B>,
) => Query<Tables, Joined<Kind, Scope, Source<Tables, Text>>>

export interface Database<Tables> {
  from<Text extends Aliased<keyof Tables & string>>(source: Text): Query<Tables, Source<Tables, Text>>
}

export interface Query<Tables, Scope> {
  join: Join<'inner', Tables, Scope>
  leftJoin: Join<'left', Tables, Scope>
  rightJoin: Join<'right', Tables, Scope>
  where<Text extends Column<Scope>>(column: Text, value: Exclude<TypeOf<Scope, Text>, null>): Query<Tables, Scope>
  select<Texts extends Aliased<Column<Scope>>[]>(
    ...columns: Texts
  ): Promise<{ [Text in Texts[number] as Alias<Text>]: TypeOf<Scope, Original<Text>> }[]>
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
