export function setState(state: object, key: PropertyKey, value: unknown): unknown {
  return { ...state, [key as PropertyKey]: value } as never
}
