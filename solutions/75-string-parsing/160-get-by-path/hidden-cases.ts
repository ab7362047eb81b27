import type { Equal, Expect } from '@type-challenges/utils'
import type { Get } from './template'

interface Orchard {
  rows: readonly { trees: [{ age: number }, { graft?: Date }] }[]
  press: { drive: { by: 'hand' } | { by: 'motor'; motor: { watts: number } } }
  harvests?: { 2030: { crates: 40 } | null }
  plots: { '14': { pears: number } }
  next: Orchard
}

// `| undefined` after the answer lets a path that leads nowhere give undefined or never.
export type Cases = {
  'goes through an array and a tuple to an optional key': Expect<
    Equal<Get<Orchard, 'rows.12.trees.1.graft'>, Date | undefined>
  >
  'gathers a key that every member has': Expect<Equal<Get<Orchard, 'press.drive.by'>, 'hand' | 'motor'>>
  'goes on below one member of a union': Expect<Equal<Get<Orchard, 'press.drive.motor.watts'>, number | undefined>>
  'passes an optional key, a number key and null': Expect<Equal<Get<Orchard, 'harvests.2030.crates'>, 40 | undefined>>
  'finds nothing for an unknown number key': Expect<Equal<Get<Orchard, 'harvests.1999.crates'> | undefined, undefined>>
  'follows a type that refers to itself': Expect<Equal<Get<Orchard, 'next.next.next.rows.0.trees.0.age'>, number>>
  'finds nothing below a position that a tuple lacks': Expect<Equal<Get<Orchard, 'rows.0.trees.5.age'> | undefined, undefined>>
  'goes through a quoted key of digits': Expect<Equal<Get<Orchard, 'plots.14.pears'>, number>>
  'finds nothing when the index is not a number': Expect<Equal<Get<Orchard, 'rows.last.trees'> | undefined, undefined>>
  'finds nothing below a number': Expect<Equal<Get<Orchard, 'plots.14.pears.ripe'> | undefined, undefined>>
}
