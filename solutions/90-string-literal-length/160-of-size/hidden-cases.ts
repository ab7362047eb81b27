import type { Equal, Expect } from '@type-challenges/utils'
import { ofSize, type Sized } from './template'

declare const scanned: string
declare const labels: string[]
declare const depot: Sized<3>
declare function track(barcode: Sized<13>): void
declare function route(postcode: Sized<5> | Sized<7>): void

export type Cases = {
  'leaves the length of a short string as number': Expect<Equal<(typeof depot)['length'], number>>
}

// case: narrows after an early exit
for (const label of labels) {
  if (!ofSize(label, 13)) continue
  track(label)
}

// case: narrows to either of two sizes
if (ofSize(scanned, 5) || ofSize(scanned, 7)) route(scanned)

// @ts-expect-error refuses a string that failed the check
if (!ofSize(scanned, 13)) track(scanned)

// @ts-expect-error refuses a size that is neither of two
route(depot)

// @ts-expect-error refuses a size that is given as text
ofSize(scanned, '13')
