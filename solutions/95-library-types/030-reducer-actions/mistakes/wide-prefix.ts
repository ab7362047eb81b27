// The action's type starts with any `string`. The prefix needs a type parameter of its own for its
// literal to reach the template.
type Creator<Type, Reducer> = Reducer extends (state: never, ...rest: infer Rest) => unknown
  ? Rest extends []
    ? () => { type: Type }
    : (...payload: [] extends Rest ? [payload?: Rest[0]] : [payload: Rest[0]]) => { type: Type; payload: Rest[0] }
  : never

export function actionsFor<
  State,
  Reducers extends Record<string, (state: State, payload: never) => State>,
>(
  prefix: string,
  initial: State,
  reducers: Reducers,
): { initial: State; actions: { [Key in keyof Reducers & (string | number)]: Creator<`${string}/${Key}`, Reducers[Key]> } }
export function actionsFor(prefix: any, initial: any, reducers: any): any {
  const creator = (key: string) => (payload: unknown) =>
    reducers[key].length > 1 ? { type: `${prefix}/${key}`, payload } : { type: `${prefix}/${key}` }
  return { initial, actions: Object.fromEntries(Object.keys(reducers).map((key) => [key, creator(key)])) }
}
