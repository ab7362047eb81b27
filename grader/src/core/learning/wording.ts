// What a terminal and a page both say in a placement or a drill.
import { listOf } from '../base/words.ts'
import { MAX_QUESTIONS } from './level.ts'
import type { EditQuestion, Question, ReadQuestion } from './question.ts'

const DAY_MS = 24 * 3600 * 1000

export const FORM_TITLES: Record<Question['form'], string> = {
  read: 'Read it',
  mend: 'Mend it',
  write: 'Write it again',
}
export const MAY_HAVE_A_SLIP = 'This may be a right answer, or one with a slip.'
export const NOTHING_DUE = 'Nothing is due yet, so these are your slips and what you may forget first.'
export const NOTHING_TO_DRILL =
  'There is nothing to drill yet. Drills are made from the challenges that you have solved or skipped.'
export const ABOUT_PLACEMENT =
  `Up to ${MAX_QUESTIONS} questions, harder or easier by your replies, find the track for you to start at. ` +
  'The code has slips in it, so read what it does, and not what it may be meant to do.'

/** So that nobody goes away with a wrong answer for a right one. `chosen` is undefined for "I don't know". */
export function slipBehind({ mistake, choices, right }: ReadQuestion, chosen: number | undefined): string | undefined {
  const ofChoice = chosen === undefined || chosen === right ? undefined : choices[chosen]?.mistake
  if (!mistake) return ofChoice && `This code is right. Your choice is what another answer gives: ${ofChoice.advice}`
  const where = choices[right]?.mistake ? '' : ', which other inputs show'
  return `This code has a slip${where}. ${mistake.advice}`
}

export function slipToMend({ mistake }: EditQuestion): string | undefined {
  return mistake?.advice ? `The slip: ${mistake.advice}` : undefined
}

export function heldBackSentences(heldBack: ReadonlyMap<{ id: string }, string[]>): string[] {
  return [...heldBack].map(
    ([{ id }, others]) => `${id} holds the answer to ${listOf(others)}, which you have yet to solve.`,
  )
}

export function skippedSentence(tracks: number): string {
  const before = tracks === 1 ? 'track before it is' : `${tracks} tracks before it are`
  return tracks > 0 ? `The ${before} skipped, not passed: you can still take any challenge there.` : ''
}

export function scoreSentence(outcomes: readonly string[]): string {
  const tally = (kind: string): number => outcomes.filter((one) => one === kind).length
  const skipped = tally('skipped') > 0 ? `, and ${tally('skipped')} skipped` : ''
  return `${tally('right')} of ${tally('right') + tally('wrong')} right${skipped}.`
}

export function dueSentence(due: number | undefined): string {
  if (due === undefined) return ''
  const days = Math.round((due - Date.now()) / DAY_MS)
  if (due <= Date.now()) return 'More is due now.'
  return `The next drill is due ${days === 0 ? 'later today' : days === 1 ? 'tomorrow' : `in ${days} days`}.`
}
