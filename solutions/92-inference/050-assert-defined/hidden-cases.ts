import type { Equal, Expect } from '@type-challenges/utils'
import { assertDefined } from './template'

type Box = { chairs: number }
type Stall = { number: number }

function usher(place: Box | Stall | null | undefined) {
  assertDefined(place)
  return place
}

function pause(interval: boolean | undefined) {
  assertDefined(interval, 'Ask the stage manager')
  return interval
}

function cover(understudies: (string | null)[] | null) {
  assertDefined(understudies)
  return understudies
}

function count(acts: number) {
  assertDefined(acts)
  return acts
}

function prompt(show: { cue?: () => void }) {
  assertDefined(show.cue)
  return show.cue
}

export type Cases = {
  'keeps every object of a union': Expect<Equal<ReturnType<typeof usher>, Box | Stall>>
  'keeps both halves of boolean': Expect<Equal<ReturnType<typeof pause>, boolean>>
  'leaves the gaps in a list': Expect<Equal<ReturnType<typeof cover>, (string | null)[]>>
  'changes nothing that was already defined': Expect<Equal<ReturnType<typeof count>, number>>
  'narrows an optional method': Expect<Equal<ReturnType<typeof prompt>, () => void>>
}

// @ts-expect-error refuses an error in place of a message
assertDefined(3, new Error('No acts'))
