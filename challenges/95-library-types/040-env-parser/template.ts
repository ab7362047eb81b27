export function readEnv(env: Record<string, string | undefined>, table: object): Record<string, unknown>
export function readEnv(env: any, table: any): any {
  const read = ([name, entry]: [string, any]) => {
    if (env[name] !== undefined) return [name, entry.parse(env[name])]
    if ('fallback' in entry || entry.optional) return [name, entry.fallback]
    throw new Error(`${name} is not set`)
  }
  return Object.freeze(Object.fromEntries(Object.entries(table).map(read)))
}
