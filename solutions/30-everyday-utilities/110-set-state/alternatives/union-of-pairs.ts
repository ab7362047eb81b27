// Needs no type parameter for the key: the last two arguments are a union of every `[key, value]` pair.
type Change<State> = { [Key in keyof State]-?: [key: Key, value: State[Key]] }[keyof State] & [unknown, unknown]

export function setState<State>(state: State, ...[key, value]: NoInfer<Change<State>>): State {
  return { ...state, [key as PropertyKey]: value } as never
}
