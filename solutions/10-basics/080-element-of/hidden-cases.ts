import type { Equal, Expect } from '@type-challenges/utils'
import type { ElementOf } from './template'

const inches = [9, 12, 16] as const

export type Cases = {
  'reads a constant list': Expect<Equal<ElementOf<typeof inches>, 9 | 12 | 16>>
  'reads an array of objects': Expect<Equal<ElementOf<{ slices: number }[]>, { slices: number }>>
  'keeps null and undefined members': Expect<Equal<ElementOf<['basil', null, undefined]>, 'basil' | null | undefined>>
  'keeps a tuple inside a tuple whole': Expect<
    Equal<ElementOf<readonly [['ham', 'egg'], boolean]>, ['ham', 'egg'] | boolean>
  >
}
