import type { Equal, Expect } from '@type-challenges/utils'
import { isDefined } from './template'

declare const levels: (number | null | undefined)[]
declare const remarks: (string | undefined)[]
declare const quiet: (0 | '' | false | null)[]
declare const hours: number[]
declare const gauges: ({ river: string } | null)[]
declare const payload: unknown
declare const lastFlood: Date | null | undefined
declare function fail(): never

const measured = levels.filter(isDefined)
const written = remarks.filter(isDefined)
const falsy = quiet.filter(isDefined)
const everyHour = hours.filter(isDefined)
const working = gauges.filter(isDefined)
const firstLevel = levels.find(isDefined)
const whenTrue = isDefined(lastFlood) ? lastFlood : fail()
const whenFalse = isDefined(lastFlood) ? fail() : lastFlood

export type Cases = {
  'removes null and undefined in filter': Expect<Equal<typeof measured, number[]>>
  'removes undefined where there is no null': Expect<Equal<typeof written, string[]>>
  'keeps zero, the empty string and false': Expect<Equal<typeof falsy, (0 | '' | false)[]>>
  'accepts values that are always defined': Expect<Equal<typeof everyHour, number[]>>
  'narrows in find': Expect<Equal<typeof firstLevel, number | undefined>>
  'narrows where the condition holds': Expect<Equal<typeof whenTrue, Date>>
  'leaves null and undefined where the condition fails': Expect<Equal<typeof whenFalse, null | undefined>>
  'keeps an object type as it is': Expect<Equal<typeof working, { river: string }[]>>
}

// case: accepts a value of type unknown
isDefined(payload)

// @ts-expect-error refuses a call with no value
isDefined()
