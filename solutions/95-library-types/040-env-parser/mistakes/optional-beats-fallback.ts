// An optional variable with a fallback is typed as possibly `undefined`, but the fallback fills that gap.
// Look for the `fallback` key first.
type Entry = { parse: (text: string) => unknown; fallback?: unknown; optional?: boolean }

type Missing<E> = E extends { parse: unknown; optional?: false } ? never : undefined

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
