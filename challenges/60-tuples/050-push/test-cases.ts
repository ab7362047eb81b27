import type { Equal, Expect } from '@type-challenges/utils'
import type { Push } from './template'

export type Cases = {
  'adds the member at the end': Expect<Equal<Push<[string, number], Date>, [string, number, Date]>>
  'adds to the empty tuple': Expect<Equal<Push<[], string>, [string]>>
  'gives a mutable tuple for a readonly one': Expect<Equal<Push<readonly [number], string>, [number, string]>>
  'adds a union as one member': Expect<Equal<Push<[number], Date | null>, [number, Date | null]>>
  'adds boolean as one member': Expect<Equal<Push<[string], boolean>, [string, boolean]>>
  'adds a tuple as one member': Expect<Equal<Push<[string], [1, 10]>, [string, [1, 10]]>>
  'adds a member that is there already': Expect<Equal<Push<[number], number>, [number, number]>>
  'adds never as one member': Expect<Equal<Push<[string], never>, [string, never]>>
}
