import type { Equal, Expect } from '@type-challenges/utils'
import type { MyNonNullable } from './template'

export type Cases = {
  'keeps both halves of boolean': Expect<Equal<MyNonNullable<boolean | undefined>, boolean>>
  'keeps undefined inside an array': Expect<
    Equal<MyNonNullable<(number | undefined)[] | undefined>, (number | undefined)[]>
  >
  'keeps a function that returns null': Expect<Equal<MyNonNullable<(() => null) | null>, () => null>>
  'changes nothing when neither is there': Expect<Equal<MyNonNullable<Date | 0>, Date | 0>>
  'gives never for null alone': Expect<Equal<MyNonNullable<null>, never>>
  'keeps a bigint zero': Expect<Equal<MyNonNullable<0n | undefined>, 0n>>
}
