import type { Equal, Expect } from '@type-challenges/utils'
import type { TupleOf } from './template'

export type Cases = {
  'repeats the type N times': Expect<Equal<TupleOf<number, 3>, [number, number, number]>>
  'gives one member for 1': Expect<Equal<TupleOf<'dimmer', 1>, ['dimmer']>>
  'gives the empty tuple for 0': Expect<Equal<TupleOf<string, 0>, []>>
  'keeps a union whole in every member': Expect<Equal<TupleOf<'on' | 'off', 2>, ['on' | 'off', 'on' | 'off']>>
  'repeats a tuple without opening it': Expect<
    Equal<TupleOf<readonly [0, 255], 2>, [readonly [0, 255], readonly [0, 255]]>
  >
  'repeats never': Expect<Equal<TupleOf<never, 2>, [never, never]>>
  'reaches 200 members': Expect<Equal<TupleOf<0, 200>['length'], 200>>
  'keeps a mutable tuple mutable': Expect<Equal<TupleOf<[number], 2>, [[number], [number]]>>
  'keeps null and undefined in a union': Expect<Equal<TupleOf<0 | null | undefined, 1>, [0 | null | undefined]>>
}
