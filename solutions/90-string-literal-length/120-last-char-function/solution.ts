type LastOf<S extends string, Previous = ''> = S extends `${infer First}${infer Rest}` ? LastOf<Rest, First> : Previous

type LastChar<S extends string> = string extends S ? string : LastOf<S>

export function lastChar<S extends string>(text: S): LastChar<S> {
  return ([...text].at(-1) ?? '') as never
}
