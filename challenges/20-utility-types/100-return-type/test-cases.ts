import type { Equal, Expect } from '@type-challenges/utils'
import type { MyReturnType } from './template'

export type Cases = {
  'reads a function with no parameters': Expect<Equal<MyReturnType<() => number>, number>>
  'reads a function with several parameters': Expect<
    Equal<MyReturnType<(grams: number, postcode: string) => { pence: number }>, { pence: number }>
  >
  'reads a function that takes anything': Expect<Equal<MyReturnType<(label: unknown) => boolean>, boolean>>
  'allows optional and rest parameters': Expect<Equal<MyReturnType<(depot?: string, ...stops: string[]) => void>, void>>
  'keeps a union whole': Expect<Equal<MyReturnType<() => 'sent' | undefined>, 'sent' | undefined>>
  'leaves a promise wrapped': Expect<Equal<MyReturnType<() => Promise<string>>, Promise<string>>>
  // @ts-expect-error
  'refuses a type that is not a function': MyReturnType<string>
  // @ts-expect-error
  'refuses an object': MyReturnType<{ pence: number }>
}
