// The brand keeps unchecked strings out, but nothing hands it out: a `boolean` result does not
// narrow the argument. Make the return type a predicate.
export type Email = string & { readonly brand: 'Email' }

export function isEmail(text: string): boolean {
  return /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(text)
}
