import type { Equal, Expect } from '@type-challenges/utils'
import type { MyExtract } from './template'

type Layer = { image: string; locked: true } | { text: string; locked: false } | { text: string; font: string }

export type Cases = {
  'finds objects by a key that they have': Expect<
    Equal<MyExtract<Layer, { text: string }>, { text: string; locked: false } | { text: string; font: string }>
  >
  'finds an object by a boolean': Expect<
    Equal<MyExtract<Layer | null, { locked: true }>, { image: string; locked: true }>
  >
  'keeps a tuple as a tuple': Expect<Equal<MyExtract<[number, number] | 'centre', unknown[]>, [number, number]>>
  'keeps one half of boolean': Expect<Equal<MyExtract<boolean | 'mixed', true>, true>>
  'does not narrow number to a literal': Expect<Equal<MyExtract<number, 100>, never>>
  'tells undefined from null': Expect<Equal<MyExtract<Layer | null | undefined, undefined>, undefined>>
}
