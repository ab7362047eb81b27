// Passing the check does not make the string a `Sized<6>`. The return type has to be a predicate,
// and it can name the size only if `size` has a type parameter of its own.
export type Sized<N extends number> = string & { readonly size: N }

export function ofSize(text: string, size: number): text is Sized<number> {
  return [...text].length === size
}
