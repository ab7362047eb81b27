import type { Equal, Expect } from '@type-challenges/utils'
import type { Zip } from './template'

export type Cases = {
  'pairs members by position': Expect<
    Equal<Zip<['gold', 'silver'], ['Tyne', 'Avon']>, [['gold', 'Tyne'], ['silver', 'Avon']]>
  >
  'stops when the first tuple runs out': Expect<Equal<Zip<['gold'], ['Dee', 'Wye']>, [['gold', 'Dee']]>>
  'stops when the second tuple runs out': Expect<Equal<Zip<['gold', 'silver', 'bronze'], ['Exe']>, [['gold', 'Exe']]>>
  'gives the empty tuple when one is empty': Expect<Equal<Zip<[], ['Cam']>, []>>
  'gives mutable tuples for readonly ones': Expect<
    Equal<Zip<readonly [1, 2], readonly ['Tay', 'Usk']>, [[1, 'Tay'], [2, 'Usk']]>
  >
  'keeps a union or a tuple as one member': Expect<Equal<Zip<[boolean], [[6, 42]]>, [[boolean, [6, 42]]]>>
  'pairs undefined like any other member': Expect<Equal<Zip<[1, 2], [undefined, 'Ure']>, [[1, undefined], [2, 'Ure']]>>
  'pairs undefined in the first tuple too': Expect<
    Equal<Zip<[undefined, 2], ['Don', 'Esk']>, [[undefined, 'Don'], [2, 'Esk']]>
  >
  'pairs never like any other member': Expect<Equal<Zip<[never], ['Lea']>, [[never, 'Lea']]>>
}
