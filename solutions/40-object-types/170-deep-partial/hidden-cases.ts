import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepPartial } from './template'

interface Rider {
  moped: { fuel: number }
  relief: Rider | null
}

export type Cases = {
  'reaches through an array of arrays': Expect<Equal<DeepPartial<{ hot: boolean }[][]>, { hot?: boolean }[][]>>
  'keeps a readonly tuple as it is shaped': Expect<
    Equal<DeepPartial<{ stop: readonly [number, { bell: string }] }>, { stop?: readonly [number, { bell?: string }] }>
  >
  'leaves dates and functions alone in lists and unions': Expect<
    Equal<
      DeepPartial<{ slots: Date[]; left: Date | null; ring?: () => void }>,
      { slots?: Date[]; left?: Date | null; ring?: () => void }
    >
  >
  'treats each member of a union at the top': Expect<
    Equal<
      DeepPartial<{ cash: { change: number } } | { readonly voucher: string }>,
      { cash?: { change?: number } } | { readonly voucher?: string }
    >
  >
  'follows a link to the same type': Expect<
    Equal<NonNullable<DeepPartial<Rider>['relief']>['moped'], { fuel?: number } | undefined>
  >
  'keeps the gaps and optional members of nested lists': Expect<
    Equal<
      DeepPartial<{ runs: (readonly [number, Date?] | undefined)[] }>,
      { runs?: (readonly [number, Date?] | undefined)[] }
    >
  >
  'keeps a tuple whose only member is optional': Expect<
    Equal<DeepPartial<{ side: [{ size: number }?] }>, { side?: [{ size?: number }?] }>
  >
}
