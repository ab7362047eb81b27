// Every creator demands a payload. A reducer without one still matches `(state, payload: infer P)`, and
// `P` forgets a `?`. Infer the parameters after the state as a tuple.
type Creator<Type, Reducer> = Reducer extends (state: never, payload: infer Payload) => unknown
  ? (payload: Payload) => { type: Type; payload: Payload }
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
