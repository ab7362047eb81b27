import type { Equal, Expect } from '@type-challenges/utils'
import type { Mutable } from './template'

interface Grinder {
  readonly burr: 'flat' | 'conical'
  readonly step?: number
  readonly fault: string | undefined
}

declare const owner: unique symbol

export type Cases = {
  'unlocks an interface': Expect<
    Equal<Mutable<Grinder>, { burr: 'flat' | 'conical'; step?: number; fault: string | undefined }>
  >
  'unlocks an optional symbol key': Expect<
    Equal<Mutable<{ readonly [owner]?: string; readonly 0: Date }>, { [owner]?: string; 0: Date }>
  >
  'leaves the members of an array locked': Expect<Equal<Mutable<readonly Grinder[]>, Grinder[]>>
  'keeps the optional member of a tuple': Expect<Equal<Mutable<readonly [string, number?]>, [string, number?]>>
  'keeps a method': Expect<
    Equal<Mutable<{ readonly tare?: number; weigh(): number }>, { tare?: number; weigh(): number }>
  >
}
