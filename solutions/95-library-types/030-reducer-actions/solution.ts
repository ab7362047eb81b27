type Creator<Type, Reducer> = Reducer extends (state: never, ...rest: infer Rest) => unknown
  ? Rest extends []
    ? () => { type: Type }
    : (...payload: [] extends Rest ? [payload?: Rest[0]] : [payload: Rest[0]]) => { type: Type; payload: Rest[0] }
  : never

export function actionsFor<
  Prefix extends string,
  State,
  Reducers extends Record<string, (state: State, payload: never) => State>,
>(
  prefix: Prefix,
  initial: State,
  reducers: Reducers,
): { initial: State; actions: { [Key in keyof Reducers & (string | number)]: Creator<`${Prefix}/${Key}`, Reducers[Key]> } }
export function actionsFor(prefix: any, initial: any, reducers: any): any {
  const creator = (key: string) => (payload: unknown) =>
    reducers[key].length > 1 ? { type: `${prefix}/${key}`, payload } : { type: `${prefix}/${key}` }
  return { initial, actions: Object.fromEntries(Object.keys(reducers).map((key) => [key, creator(key)])) }
}
