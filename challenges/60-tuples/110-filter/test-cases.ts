import type { Equal, Expect } from '@type-challenges/utils'
import type { Filter } from './template'

export type Cases = {
  'keeps the assignable members in order': Expect<
    Equal<Filter<['undo', 8, 'redo', 16, 'bold'], string>, ['undo', 'redo', 'bold']>
  >
  'keeps repeats': Expect<Equal<Filter<[8, 'link', 8], number>, [8, 8]>>
  'gives the empty tuple when nothing fits': Expect<Equal<Filter<[4, 12], string>, []>>
  'gives the empty tuple for the empty tuple': Expect<Equal<Filter<[], string>, []>>
  'gives a mutable tuple for a readonly one': Expect<Equal<Filter<readonly ['cut', 4], string>, ['cut']>>
  'accepts a union as V': Expect<Equal<Filter<['copy', null, 4], string | number>, ['copy', 4]>>
  'drops a member that is wider than V': Expect<Equal<Filter<[string, 'save'], 'save'>, ['save']>>
  'drops a union that only partly fits': Expect<Equal<Filter<['print' | null, 'zoom'], string>, ['zoom']>>
  'keeps a union that fits as one member': Expect<Equal<Filter<['play' | 'pause', 4], string>, ['play' | 'pause']>>
  'keeps never and any': Expect<Equal<Filter<[never, 2, any], string>, [never, any]>>
  'gives a mutable tuple for the empty readonly one': Expect<Equal<Filter<readonly [], number>, []>>
  'keeps the whole type of an object that stays': Expect<
    Equal<Filter<[{ id: 1; tip: 'Undo' }, 8], { id: number }>, [{ id: 1; tip: 'Undo' }]>
  >
}
