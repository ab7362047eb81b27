import type { Equal, Expect } from '@type-challenges/utils'
import { isDefined } from './template'

type Weir = { name: string; height: number | null }
type Lock = { gates: number }

declare const works: readonly (Weir | Lock | null)[]
declare const alarms: (boolean | undefined)[]
declare const batches: ((number | null)[] | undefined)[]
declare const parsed: { depth: unknown }
declare const warning: 'amber' | 'red' | null
declare function fail(): never

const built = works.filter(isDefined)
const known = alarms.filter(isDefined)
const received = batches.filter(isDefined)
const raised = isDefined(warning) ? warning : fail()
const absent = isDefined(warning) ? fail() : warning

export type Cases = {
  'keeps each object of a union': Expect<Equal<typeof built, (Weir | Lock)[]>>
  'keeps both halves of boolean': Expect<Equal<typeof known, boolean[]>>
  'leaves null inside a member alone': Expect<Equal<typeof received, (number | null)[][]>>
  'keeps literals in a condition': Expect<Equal<typeof raised, 'amber' | 'red'>>
  'leaves only null where undefined was never possible': Expect<Equal<typeof absent, null>>
}

// case: accepts a property of type unknown
isDefined(parsed.depth)

// @ts-expect-error refuses to be passed as a function of no arguments
const check: () => boolean = isDefined
