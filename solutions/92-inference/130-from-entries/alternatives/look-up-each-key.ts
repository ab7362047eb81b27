// Starts from the keys, and searches the list for each one's value, from the end.
type Pair = readonly [PropertyKey, unknown]

type LastValue<Pairs, Key> = Pairs extends readonly [...infer Earlier, readonly [infer Found, infer Value]]
  ? Found extends Key
    ? Value
    : LastValue<Earlier, Key>
  : never

type AnyValue<Entry, Key> = Entry extends Pair ? (Key extends Entry[0] ? Entry[1] : never) : never

export function fromEntries<const Pairs extends readonly [] | readonly [Pair, ...Pair[]]>(
  pairs: Pairs,
): { [Key in Pairs[number][0]]: LastValue<Pairs, Key> }
export function fromEntries<Entry extends Pair>(pairs: readonly Entry[]): { [Key in Entry[0]]?: AnyValue<Entry, Key> }
export function fromEntries(pairs: readonly Pair[]): object {
  return Object.fromEntries(pairs)
}
