// Checked strings are told from unchecked ones, but not from each other. Types are compared by
// structure, so `N` makes no difference until it appears in the brand.
export type Sized<N extends number> = string & { readonly brand: 'sized' }

export function ofSize<N extends number>(text: string, size: N): text is Sized<N> {
  return [...text].length === size
}
