// The length of the parameter list says which of three creators is needed.
type Creator<Type, Params extends unknown[]> = Params['length'] extends 0 | 1
  ? () => { type: Type }
  : Params['length'] extends 2 | 3
    ? (payload: Params[1]) => { type: Type; payload: Params[1] }
    : (payload?: Params[1]) => { type: Type; payload: Params[1] }

export function actionsFor<P extends string, S, R extends { [key: string]: (state: S, payload: any) => S }>(
  prefix: P,
  initial: S,
  reducers: R,
): { initial: S; actions: { [K in keyof R]: Creator<`${P}/${Exclude<K, symbol>}`, Parameters<R[K]>> } }
export function actionsFor(prefix: any, initial: any, reducers: any): any {
  const creator = (key: string) => (payload: unknown) =>
    reducers[key].length > 1 ? { type: `${prefix}/${key}`, payload } : { type: `${prefix}/${key}` }
  return { initial, actions: Object.fromEntries(Object.keys(reducers).map((key) => [key, creator(key)])) }
}
