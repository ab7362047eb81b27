import type { Equal, Expect } from '@type-challenges/utils'
import type { MyThisParameterType } from './template'

interface Sheet {
  name: string
  rename(this: Sheet, name: string): void
}

declare function total(this: number[], ...extras: number[]): number

export type Cases = {
  'reads a method that declares this': Expect<Equal<MyThisParameterType<Sheet['rename']>, Sheet>>
  'reads a declared function with a rest parameter': Expect<Equal<MyThisParameterType<typeof total>, number[]>>
  'reads a this that may be null': Expect<
    Equal<MyThisParameterType<(this: string | null, x: 0, y: 0, width: 8, height: 2) => Date>, string | null>
  >
  'gives unknown for a rest parameter alone': Expect<Equal<MyThisParameterType<(...sheets: Sheet[]) => void>, unknown>>
  'gives unknown for a string': Expect<Equal<MyThisParameterType<'=SUM(A1:A9)'>, unknown>>
}
