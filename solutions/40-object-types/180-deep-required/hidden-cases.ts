import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepRequired } from './template'

interface Slice {
  share?: number
  parts?: Slice[]
}

export type Cases = {
  'keeps the gaps in a readonly array of objects': Expect<
    Equal<DeepRequired<readonly ({ y?: number } | undefined)[]>, readonly ({ y: number } | undefined)[]>
  >
  'fills a readonly tuple inside an array': Expect<
    Equal<DeepRequired<(readonly [number?, number?])[]>, (readonly [number, number])[]>
  >
  'treats each member of a union': Expect<
    Equal<
      DeepRequired<{ legend?: false | { side?: 'top' | null } | { readonly onPick?: () => void } }>,
      { legend: false | { side: 'top' | null } | { readonly onPick: () => void } }
    >
  >
  'reaches below a required key': Expect<
    Equal<DeepRequired<{ zoom: { from?: Date; to: Date | undefined } }>, { zoom: { from: Date; to: Date | undefined } }>
  >
  'follows a list of the same type': Expect<
    Equal<DeepRequired<Slice>['parts'][number]['parts'][number]['share'], number>
  >
  'keeps null among the members of a tuple': Expect<
    Equal<DeepRequired<[number | null, (Date | null)?]>, [number | null, Date | null]>
  >
}
