// Checked strings are told from unchecked ones, but not from each other. The size has to be
// captured as a literal, in a type parameter, and that has to appear in the structure of the brand.
type Sized<N extends number> = string & { readonly brand: 'sized' }

export function ofSize<N extends number>(text: string, size: N): text is Sized<N> {
  return [...text].length === size
}
