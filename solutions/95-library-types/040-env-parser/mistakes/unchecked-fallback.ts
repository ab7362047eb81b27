// Any fallback is accepted. The constraint is the same for every entry, so it cannot tie a fallback to
// its own parser. Work out a second type from the captured table, and make the argument fit that too.
type Entry = { parse: (text: string) => unknown; fallback?: unknown; optional?: boolean }

type Missing<E> = E extends { fallback: unknown } ? never : E extends { parse: unknown; optional?: false } ? never : undefined

export function readEnv<Table extends Record<string, Entry>>(
  env: Record<string, string | undefined>,
  table: Table,
): { readonly [Name in keyof Table]: ReturnType<Table[Name]['parse']> | Missing<Table[Name]> }
export function readEnv(env: any, table: any): any {
  const read = ([name, entry]: [string, any]) => {
    if (env[name] !== undefined) return [name, entry.parse(env[name])]
    if ('fallback' in entry || entry.optional) return [name, entry.fallback]
    throw new Error(`${name} is not set`)
  }
  return Object.freeze(Object.fromEntries(Object.entries(table).map(read)))
}
