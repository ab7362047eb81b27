// Any string passes for a checked one. The brand has to be a required property, so that an ordinary
// string lacks it.
type Sized<N extends number> = string & { readonly size?: N }

export function ofSize<N extends number>(text: string, size: N): text is Sized<N> {
  return [...text].length === size
}
