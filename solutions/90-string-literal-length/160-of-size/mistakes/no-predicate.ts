// Passing the check leaves the string a plain `string`, so checked and unchecked ones are all
// alike. The return type has to be a predicate, and the type that it names has to require something
// that an ordinary string lacks.
export function ofSize<N extends number>(text: string, size: N): boolean {
  return [...text].length === size
}
