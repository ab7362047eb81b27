// When `optional` is a `boolean`, the value is typed as always there. `boolean` does not extend `true`,
// yet it may be `true` at run time.
type Entry = { parse: (text: string) => unknown; fallback?: unknown; optional?: boolean }

type Missing<E> = E extends { fallback: unknown } ? never : E extends { optional: true } ? undefined : never

type Fallbacks<Table extends Record<string, Entry>> = {
  [Name in keyof Table]: { fallback?: ReturnType<Table[Name]['parse']> }
}

export function readEnv<Table extends Record<string, Entry>>(
  env: Record<string, string | undefined>,
  table: Table & NoInfer<Fallbacks<Table>>,
): { readonly [Name in keyof Table]: ReturnType<Table[Name]['parse']> | Missing<Table[Name]> }
export function readEnv(env: any, table: any): any {
  const read = ([name, entry]: [string, any]) => {
    if (env[name] !== undefined) return [name, entry.parse(env[name])]
    if ('fallback' in entry || entry.optional) return [name, entry.fallback]
    throw new Error(`${name} is not set`)
  }
  return Object.freeze(Object.fromEntries(Object.entries(table).map(read)))
}
