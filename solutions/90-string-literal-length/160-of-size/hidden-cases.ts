import type { Equal, Expect } from '@type-challenges/utils'
import { ofSize } from './template'

declare const scanned: string
declare const labels: string[]

const barcode = ofSize(scanned, 13) ? scanned : undefined
const depot = ofSize(scanned, 3) ? scanned : undefined
const postcode = ofSize(scanned, 5) || ofSize(scanned, 7) ? scanned : undefined

declare function track(parcel: typeof barcode): void
declare function route(to: typeof postcode): void

export type Cases = {
  'leaves the length of a short string as number': Expect<Equal<NonNullable<typeof depot>['length'], number>>
}

// case: narrows after an early exit
for (const label of labels) {
  if (!ofSize(label, 13)) continue
  track(label)
}

// case: accepts either of two sizes where both are wanted
for (const label of labels) {
  if (ofSize(label, 5)) route(label)
  else if (ofSize(label, 7)) route(label)
}

// case: checks a literal like any other string
ofSize('LS1', 3)

// @ts-expect-error refuses a string that failed the check
if (!ofSize(scanned, 13)) track(scanned)

// @ts-expect-error refuses a size that is neither of two
route(depot)

// @ts-expect-error refuses a size that is given as text
ofSize(scanned, '13')
