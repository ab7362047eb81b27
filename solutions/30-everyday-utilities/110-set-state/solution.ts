export function setState<State extends object, Key extends keyof State>(
  state: State,
  key: Key,
  value: State[Key],
): State {
  return { ...state, [key as PropertyKey]: value } as never
}
