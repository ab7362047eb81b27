import type { Equal, Expect } from '@type-challenges/utils'
import { groove } from './template'

interface Kit {
  maker: string
}

declare const kit: Kit
declare const recorded: number[]

const slow = groove({ name: 'ballad', tempo: 66, swing: true })
const waltz = groove({ kick: [1, 0, 0] })
const layered = groove({ hat: { open: [[2, 'soft']] } })
const fill = groove(['snare', 'tom'])
const live = groove({ snare: recorded })
const sameKit = groove(kit)

export type Cases = {
  'keeps strings, numbers and booleans as literals': Expect<
    Equal<typeof slow, { readonly name: 'ballad'; readonly tempo: 66; readonly swing: true }>
  >
  'reads a list of steps as a readonly tuple': Expect<Equal<typeof waltz.kick, readonly [1, 0, 0]>>
  'reaches every depth': Expect<Equal<typeof layered.hat, { readonly open: readonly [readonly [2, 'soft']] }>>
  'accepts a list as the whole groove': Expect<Equal<typeof fill, readonly ['snare', 'tom']>>
  'leaves a variable inside the groove as it is': Expect<Equal<typeof live.snare, number[]>>
  'leaves a variable of an interface type as it is': Expect<Equal<typeof sameKit, Kit>>
}

// @ts-expect-error refuses a string
groove('bossa nova')

// @ts-expect-error refuses null
groove(null)
