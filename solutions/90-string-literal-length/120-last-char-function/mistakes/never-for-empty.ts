// As a return type, `never` says that the call does not return. This one does: for an empty string
// the body gives `''`.
type LastOf<S, Previous = never> = S extends `${infer First}${infer Rest}` ? LastOf<Rest, First> : Previous

export function lastChar<S extends string>(text: S): string extends S ? string : LastOf<S> {
  return ([...text].at(-1) ?? '') as never
}
