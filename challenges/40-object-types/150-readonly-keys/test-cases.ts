import type { Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyKeys } from './template'

declare const tracker: unique symbol

interface Hire {
  get minutes(): number
  get rider(): string
  set rider(name: string)
}

export type Cases = {
  'finds the readonly keys': Expect<
    Equal<ReadonlyKeys<{ readonly frame: string; readonly gears: number; dock: number }>, 'frame' | 'gears'>
  >
  'finds an optional readonly key': Expect<Equal<ReadonlyKeys<{ readonly bought?: Date; colour: string }>, 'bought'>>
  'leaves out an optional writable key': Expect<
    Equal<ReadonlyKeys<{ readonly frame: string; fault?: string }>, 'frame'>
  >
  'finds a readonly key whatever its type': Expect<
    Equal<
      ReadonlyKeys<{ readonly log: any; readonly spare: never; readonly ring: () => void; extra: any }>,
      'log' | 'spare' | 'ring'
    >
  >
  'leaves out a writable key with a readonly value': Expect<
    Equal<ReadonlyKeys<{ trips: readonly string[]; readonly repairs: string[] }>, 'repairs'>
  >
  'finds a getter that has no setter': Expect<Equal<ReadonlyKeys<Hire>, 'minutes'>>
  'finds number and symbol keys': Expect<
    Equal<ReadonlyKeys<{ readonly 1: string; 2: string; readonly [tracker]: string }>, 1 | typeof tracker>
  >
  'gives never when no key is readonly': Expect<Equal<ReadonlyKeys<{ dock: number }>, never>>
}
