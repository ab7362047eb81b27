// Brands the string with a property of type `never`, which needs no `unique symbol`.
export type Email = string & { __email: never }

export function isEmail(text: string): text is Email {
  return /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(text)
}
