// A reusable `Brand` with a named property. The guard intersects, so it keeps what was known of the text.
type Brand<T, Name extends string> = T & { readonly __brand: Name }

export type Email = Brand<`${string}@${string}`, 'Email'>

export function isEmail<Text extends string>(text: Text): text is Text & Email {
  return /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(text)
}
