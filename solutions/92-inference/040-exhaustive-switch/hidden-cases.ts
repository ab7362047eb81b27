import type { Equal, Expect } from '@type-challenges/utils'
import { unreachable } from './template'

declare const ticket: string | number
declare const cargo: { kind: 'livestock' } | { kind: 'fuel' }
declare const cabin: number | null
declare const manifest: unknown

const printed = typeof ticket === 'string' ? ticket : typeof ticket === 'number' ? ticket : unreachable(ticket)

export type Cases = {
  'follows checks with typeof': Expect<Equal<typeof printed, string | number>>
}

// case: leaves a variable assigned on every path that goes on
function crossings(isReturn: boolean): number {
  let count: number
  if (isReturn === true) count = 2
  else if (isReturn === false) count = 1
  else unreachable(isReturn)
  return count
}

// @ts-expect-error refuses an object variant that is left
const stow = () => (cargo.kind === 'fuel' ? 'open deck' : unreachable(cargo))

// @ts-expect-error refuses a null that is left
const berth = () => (typeof cabin === 'number' ? cabin : unreachable(cabin))

// @ts-expect-error refuses a value of type unknown
const inspect = () => unreachable(manifest)
