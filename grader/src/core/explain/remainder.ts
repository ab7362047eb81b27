import { count } from '../base/words.ts'
import type { CaseFinding } from '../grading/cases.ts'
import { inputOf } from '../grading/narrow-cases.ts'
import { type Cause, PARTIAL_ADVICE } from '../model/result.ts'
import type { Observation } from './observations/observation.ts'
import { asCode } from './repairs/describe.ts'

const LESSER = 'This is a lesser slip, and not the main one. '
const PARTIAL = `${PARTIAL_ADVICE.trim()} `

/**
 * The causes, saying which of the `failing` cases they leave unaccounted for. If that is most of them, or the
 * `plainest`, the first cause says so before anything else, so that it is not taken for the main slip.
 */
export function withRemainder(
  observations: readonly Observation[],
  failing: readonly CaseFinding[],
  plainest: CaseFinding | undefined,
): Cause[] {
  const left = failing.filter((one) => !observations.some(({ cases }) => cases.includes(one)))
  const [shortest] = left.toSorted((a, b) => inputOf(a).length - inputOf(b).length)
  if (!shortest) return observations.map(({ cause }) => cause)
  const basic = left.find((one) => one === plainest)
  const example = asCode((basic ?? shortest).outline.expression, 100)
  const isMost = left.length * 2 > failing.length
  const opening = basic && isMost ? LESSER : basic || isMost ? PARTIAL : ''
  const mended = `Even with ${observations.length > 1 ? 'these' : 'this'} mended`
  const more = left.length > 1 ? ` and ${count(left.length - 1, 'more case')}` : ''
  const closing = basic
    ? ` ${mended}, the task's first case, ${example}, would still fail. Look at that one first.`
    : ` ${mended}, the case of ${example}${more} would still fail.`
  return observations.map(({ cause }, at) => ({
    ...cause,
    message: (at === 0 ? opening : '') + cause.message + (at === observations.length - 1 ? closing : ''),
  }))
}
