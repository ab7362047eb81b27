// Brands with an ordinary property, and intersects with `S` to keep what was known of the text.
type Sized<N extends number> = string & { __size: N }

export function ofSize<S extends string, const N extends number>(text: S, size: N): text is S & Sized<N> {
  return [...text].length === size
}
