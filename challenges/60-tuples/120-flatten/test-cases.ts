import type { Equal, Expect } from '@type-challenges/utils'
import type { Flatten } from './template'

const preset = ['clean', ['bundle', ['sign']]] as const

export type Cases = {
  'leaves a flat tuple as it is': Expect<Equal<Flatten<['lint', 'test', 'lint']>, ['lint', 'test', 'lint']>>
  'opens nested tuples in order': Expect<
    Equal<Flatten<[['lint', 'test'], 'pack', ['ship']]>, ['lint', 'test', 'pack', 'ship']>
  >
  'opens every level': Expect<Equal<Flatten<[1, [2, [3, [4]], 5]]>, [1, 2, 3, 4, 5]>>
  'gives the empty tuple for the empty tuple': Expect<Equal<Flatten<[]>, []>>
  'drops nested empty tuples': Expect<Equal<Flatten<[[], 'watch', [[]]]>, ['watch']>>
  'opens readonly tuples at every level': Expect<Equal<Flatten<typeof preset>, ['clean', 'bundle', 'sign']>>
  'keeps a union as one member': Expect<Equal<Flatten<[boolean, ['esm' | 'cjs']]>, [boolean, 'esm' | 'cjs']>>
  'does not look into an object': Expect<
    Equal<Flatten<[[{ targets: ['web', ['node']] }]]>, [{ targets: ['web', ['node']] }]>
  >
  'gives a mutable tuple for the empty readonly one': Expect<Equal<Flatten<readonly []>, []>>
  'keeps an object that has a length': Expect<Equal<Flatten<[{ length: 0 }, ['emit']]>, [{ length: 0 }, 'emit']>>
}
