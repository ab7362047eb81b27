declare const checked: unique symbol

export type Email = string & { readonly [checked]: true }

export function isEmail(text: string): text is Email {
  return /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(text)
}
