// Both '' and plain string fail the pattern, and each is its own answer.
type LastChar<S extends string> = S extends `${infer First}${infer Rest}`
  ? Rest extends ''
    ? First
    : LastChar<Rest>
  : S

export function lastChar<S extends string>(text: S): LastChar<S> {
  return ([...text].at(-1) ?? '') as never
}
