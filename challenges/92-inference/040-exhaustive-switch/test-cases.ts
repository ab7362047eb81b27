import type { Equal, Expect } from '@type-challenges/utils'
import { unreachable } from './template'

type Vehicle = { kind: 'car' } | { kind: 'van'; metres: number }

declare const deck: 'upper' | 'lower'
declare const booked: 'car' | 'coach'
declare const trailer: 'boat' | undefined
declare const scanned: any

const lane = deck === 'upper' ? 1 : deck === 'lower' ? 2 : unreachable(deck)

export type Cases = {
  'adds nothing to the type of an expression': Expect<Equal<typeof lane, 1 | 2>>
}

// case: ends a switch that handles every kind, with no return
function fare(vehicle: Vehicle): number {
  switch (vehicle.kind) {
    case 'car':
      return 40
    case 'van':
      return 13 * vehicle.metres
    default:
      unreachable(vehicle)
  }
}

// @ts-expect-error refuses a kind that was forgotten
const forgotten = () => (booked === 'car' ? 40 : unreachable(booked))

// @ts-expect-error refuses a value that may still be undefined
const towing = () => (trailer === 'boat' ? 25 : unreachable(trailer))

// @ts-expect-error refuses a value of type any
const unchecked = () => unreachable(scanned)

// @ts-expect-error refuses a call with no argument
const empty = () => unreachable()
