import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Variant } from './template'

interface Locker {
  kind: 'locker'
  code: number
}
type Doorstep = { kind: 'doorstep' }
type Neighbour = { kind: 'neighbour'; house?: number; fallback: Locker }
type Drop = Locker | Doorstep | Neighbour

export type Cases = {
  'picks an interface, and not a member that contains it': Expect<
    Equal<Debug<Variant<Drop, 'locker'>>, { kind: 'locker'; code: number }>
  >
  'picks a member that has only a kind': Expect<Equal<Debug<Variant<Drop, 'doorstep'>>, Doorstep>>
  'gives the whole union for all its kinds': Expect<
    Equal<Debug<Variant<Doorstep | Neighbour, 'doorstep' | 'neighbour'>>, Doorstep | Neighbour>
  >
  'skips a kind that only contains the name': Expect<
    Equal<Debug<Variant<Drop | { kind: 'doorstep-box' }, 'doorstep'>>, Doorstep>
  >
}

// @ts-expect-error finds nothing for the name of a property
const coded: Variant<Drop, 'code'> = JSON.parse('{}')
