import type { Equal, Expect } from '@type-challenges/utils'
import type { MyRequired } from './template'

interface Scan {
  readonly id: number
  readonly dpi?: 300 | 600
  folder: string | null | undefined
}

export type Cases = {
  'works on an interface with mixed modifiers': Expect<
    Equal<MyRequired<Scan>, { readonly id: number; readonly dpi: 300 | 600; folder: string | null | undefined }>
  >
  'drops undefined but not null from one property': Expect<
    Equal<MyRequired<{ crop?: number | null | undefined }>, { crop: number | null }>
  >
  'leaves the members of an array alone': Expect<Equal<MyRequired<{ queue?: Scan[] }>, { queue: Scan[] }>>
  'requires an optional callback': Expect<
    Equal<MyRequired<{ onJam?: (page?: number) => void }>, { onJam: (page?: number) => void }>
  >
  'reaches a readonly number key': Expect<Equal<MyRequired<{ readonly 0?: Scan }>, { readonly 0: Scan }>>
  'keeps a readonly tuple a readonly tuple': Expect<
    Equal<MyRequired<readonly [Scan?, boolean?]>, readonly [Scan, boolean]>
  >
}
