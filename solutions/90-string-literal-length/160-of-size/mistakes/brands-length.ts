// The brand overrides `length`, and so promises a count of UTF-16 units that the guard never made:
// `'📦'` has size 1 and `length` 2. Keep the size in a property that strings do not have.
type Sized<N extends number> = string & { readonly length: N }

export function ofSize<N extends number>(text: string, size: N): text is Sized<N> {
  return [...text].length === size
}
