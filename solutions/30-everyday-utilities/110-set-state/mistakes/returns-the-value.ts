// The result is typed as the one value that changed. The function returns the whole new state.
export function setState<State extends object, Key extends keyof State>(
  state: State,
  key: Key,
  value: State[Key],
): State[Key] {
  return { ...state, [key as PropertyKey]: value } as never
}
