import type { Equal, Expect } from '@type-challenges/utils'
import type { KeysOfUnion } from './template'

interface Tour {
  guide: string
  stops?: { room: number }[]
}

export type Cases = {
  'gathers keys from three members': Expect<
    Equal<KeysOfUnion<{ adult: 1 } | { child: 2 } | { group: 3 }>, 'adult' | 'child' | 'group'>
  >
  'keeps the extra key of a subtype': Expect<
    Equal<KeysOfUnion<{ day: Date } | { day: Date; late: true }>, 'day' | 'late'>
  >
  'takes nothing from an empty member': Expect<Equal<KeysOfUnion<{} | Tour>, 'guide' | 'stops'>>
  'mixes years with names': Expect<Equal<KeysOfUnion<{ 1851?: Tour } | { readonly current: Tour }>, 1851 | 'current'>>
  'gathers the keys of members that contradict each other': Expect<
    Equal<KeysOfUnion<{ open: true; tour: Tour } | { open: false; reason: string }>, 'open' | 'tour' | 'reason'>
  >
  'includes keys that can hold nothing': Expect<Equal<KeysOfUnion<{ sold: never } | { lost?: never }>, 'sold' | 'lost'>>
}
