// A pattern accepts any literal of the right shape, checked or not. `Email` needs a part that no
// written string can have: a brand.
export type Email = `${string}@${string}.${string}`

export function isEmail(text: string): text is Email {
  return /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(text)
}
