// A backwards range never ends. A count that only goes up cannot meet an end that it has already
// passed, so notice which of the two ends comes first.
type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type Collect<Marks extends unknown[], To, Found = never> = Marks['length'] extends To
  ? Found | To
  : Collect<[...Marks, 0], To, Found | Marks['length']>

export type Range<From extends number, To extends number> = Collect<Count<From>, To>
