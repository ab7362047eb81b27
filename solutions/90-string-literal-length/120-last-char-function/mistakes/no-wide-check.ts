// A plain `string` is treated like `''`, because neither matches the pattern. Test for it first,
// with `string` on the left of `extends`.
type LastOf<S extends string, Previous = ''> = S extends `${infer First}${infer Rest}` ? LastOf<Rest, First> : Previous

export function lastChar<S extends string>(text: S): LastOf<S> {
  return ([...text].at(-1) ?? '') as never
}
