// The value is checked against the types of all the keys together, so the temperature may be `'grill'`.
// Capture the key that was passed in a type parameter, and look up that one.
export function setState<State extends object>(state: State, key: keyof State, value: State[keyof State]): State {
  return { ...state, [key as PropertyKey]: value } as never
}
