// A backwards range never ends: the count starts beyond the number that would stop it, so it cannot
// meet it. Find out which end is greater before you count, or count from 0 and notice which end comes
// first.
type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type Collect<Marks extends unknown[], To, Found = never> = Marks['length'] extends To
  ? Found | To
  : Collect<[...Marks, 0], To, Found | Marks['length']>

export type Range<From extends number, To extends number> = Collect<Count<From>, To>
