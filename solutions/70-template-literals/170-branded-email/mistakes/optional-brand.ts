// Every string still counts as an `Email`. A brand only keeps strings out if it is a required
// property that they lack.
export type Email = string & { readonly brand?: 'Email' }

export function isEmail(text: string): text is Email {
  return /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(text)
}
