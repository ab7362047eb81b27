// An interface is refused. It has no index signature, so it does not fit a constraint such as
// `Record<string, unknown>`. Ask only for an object.
export function setState<State extends Record<string, unknown>, Key extends keyof State>(
  state: State,
  key: Key,
  value: State[Key],
): State {
  return { ...state, [key as PropertyKey]: value } as never
}
