// An array gives `{}`, because it is not certain to have a first member, and the walk ends at once. It
// needs a branch of its own, with optional keys.
type Pair = readonly [PropertyKey, unknown]

type Survivors<Pairs, Kept extends Pair = never> = Pairs extends readonly [infer First extends Pair, ...infer Rest]
  ? Survivors<Rest, Exclude<Kept, readonly [First[0], unknown]> | First>
  : Kept

type FromEntries<Pairs extends readonly Pair[]> = { [Entry in Survivors<Pairs> as Entry[0]]: Entry[1] }

export function fromEntries<const Pairs extends readonly Pair[]>(pairs: Pairs): FromEntries<Pairs> {
  return Object.fromEntries(pairs as never) as never
}
