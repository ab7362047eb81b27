declare const checkedSize: unique symbol

type Sized<N extends number> = string & { readonly [checkedSize]: N }

export function ofSize<N extends number>(text: string, size: N): text is Sized<N> {
  return [...text].length === size
}
