// `Email` is only the brand, so it has no string methods and cannot be passed as a string. Put the
// intersection with `string` in the type itself.
export type Email = { readonly brand: 'Email' }

export function isEmail(text: string): text is string & Email {
  return /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(text)
}
