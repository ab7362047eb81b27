/** What a challenge's `generate.ts` is given. Every draw follows from the seed. */
export interface Draw {
  /** A whole number, both ends included. Early draws stay near `min`, so that some inputs are small. */
  int(min: number, max: number): number
  /** One of the options, each as likely as the others. */
  pick<const T>(options: readonly T[]): T
  /** From `min` to `max` items. */
  list<T>(item: () => T, min: number, max: number): T[]
  /** From `min` to `max` code points of the alphabet. */
  text(alphabet: string, min: number, max: number): string
  /** A value as the source of its literal type: strings, numbers, booleans, null, undefined, arrays, objects. */
  literal(value: unknown): string
}

/** A type, or a call whose result is tested, and the type that it must equal. All are TypeScript source. */
export type GeneratedCase = { type: string; expected: string } | { call: string; expected: string }

/** The `generate` export of a `generate.ts`: draws one case. */
export type Generate = (draw: Draw) => GeneratedCase
