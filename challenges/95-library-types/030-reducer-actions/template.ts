export function actionsFor(
  prefix: string,
  initial: unknown,
  reducers: object,
): { initial: unknown; actions: Record<string, (payload?: unknown) => { type: string }> }
export function actionsFor(prefix: any, initial: any, reducers: any): any {
  const creator = (key: string) => (payload: unknown) =>
    reducers[key].length > 1 ? { type: `${prefix}/${key}`, payload } : { type: `${prefix}/${key}` }
  return { initial, actions: Object.fromEntries(Object.keys(reducers).map((key) => [key, creator(key)])) }
}
