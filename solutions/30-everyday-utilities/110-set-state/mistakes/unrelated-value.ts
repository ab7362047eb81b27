// The key is checked, but any value goes with it. The type of `value` has to be looked up in the state,
// not left open or inferred from the argument.
export function setState<State extends object, Value>(state: State, key: keyof State, value: Value): State {
  return { ...state, [key as PropertyKey]: value } as never
}
