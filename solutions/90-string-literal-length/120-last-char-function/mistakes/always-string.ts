// Every call gives `string`. The return type has to be computed from the argument's own type, and a
// test such as `S extends string` is true of literals too: turn it round.
type LastOf<S extends string, Previous = ''> = S extends `${infer First}${infer Rest}` ? LastOf<Rest, First> : Previous

export function lastChar<S extends string>(text: S): S extends string ? string : LastOf<S> {
  return ([...text].at(-1) ?? '') as never
}
