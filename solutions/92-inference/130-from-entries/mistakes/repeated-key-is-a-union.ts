// A key that comes twice gets both values. Turning the tuple into a union loses its order, so walk it
// first, and drop each pair that a later one replaces.
type Pair = readonly [PropertyKey, unknown]

type Survivors<Pairs, Kept extends Pair = never> = Pairs extends readonly [infer First extends Pair, ...infer Rest]
  ? Survivors<Rest, Exclude<Kept, readonly [First[0], unknown]> | First>
  : Kept

type FromEntries<Pairs extends readonly Pair[]> = number extends Pairs['length']
  ? { [Entry in Pairs[number] as Entry[0]]?: Entry[1] }
  : { [Entry in Pairs[number] as Entry[0]]: Entry[1] }

export function fromEntries<const Pairs extends readonly Pair[]>(pairs: Pairs): FromEntries<Pairs> {
  return Object.fromEntries(pairs as never) as never
}
