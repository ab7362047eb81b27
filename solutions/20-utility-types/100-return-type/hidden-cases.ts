import type { Equal, Expect } from '@type-challenges/utils'
import type { MyReturnType } from './template'

declare function track(code: string, since?: Date): Date[] | null

interface Van {
  load(...parcels: { grams: number }[]): 'full' | 'room left'
}

export type Cases = {
  'reads a declared function': Expect<Equal<MyReturnType<typeof track>, Date[] | null>>
  'reads a method': Expect<Equal<MyReturnType<Van['load']>, 'full' | 'room left'>>
  'stops at the first arrow': Expect<
    Equal<MyReturnType<(zone: 1 | 2) => (grams: number) => number>, (grams: number) => number>
  >
  'reads a function that never returns': Expect<Equal<MyReturnType<(reason: string) => never>, never>>
  // @ts-expect-error
  'refuses an object that only has a method': MyReturnType<Van>
}
