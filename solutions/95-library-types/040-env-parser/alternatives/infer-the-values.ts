// One type parameter is inferred backwards through a mapped type, as the parsed values. Another keeps the table.
type Entries<Values> = {
  [Name in keyof Values]: { parse: (text: string) => Values[Name]; fallback?: NoInfer<Values[Name]>; optional?: boolean }
}

type Gap<E> = 'fallback' extends keyof E ? never : true extends E['optional' & keyof E] ? undefined : never

export function readEnv<Values, Table extends Record<string, { parse: unknown; optional?: boolean }>>(
  env: Record<string, string | undefined>,
  table: Entries<Values> & Table,
): { readonly [Name in keyof Table]: (Table[Name]['parse'] extends (text: string) => infer V ? V : never) | Gap<Table[Name]> }
export function readEnv(env: any, table: any): any {
  const read = ([name, entry]: [string, any]) => {
    if (env[name] !== undefined) return [name, entry.parse(env[name])]
    if ('fallback' in entry || entry.optional) return [name, entry.fallback]
    throw new Error(`${name} is not set`)
  }
  return Object.freeze(Object.fromEntries(Object.entries(table).map(read)))
}
