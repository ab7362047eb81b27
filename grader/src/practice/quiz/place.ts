import { TypedrillError } from '../../core/base/errors.ts'
import { count, printableLine } from '../../core/base/words.ts'
import type { HistoryEvent, Placement } from '../../core/learning/history.ts'
import { MAX_QUESTIONS } from '../../core/learning/level.ts'
import { nextChallenge } from '../../core/learning/next.ts'
import { placementStep } from '../../core/learning/placement.ts'
import { eventOfChoice } from '../../core/learning/question.ts'
import { ABOUT_PLACEMENT, skippedSentence } from '../../core/learning/wording.ts'
import { commandLine } from '../../core/report/style.ts'
import { progressOnDisk } from '../progress.ts'
import { askToRead, prose, type Quiz, verdictOn } from './quiz.ts'

const INTRODUCTION = `${ABOUT_PLACEMENT} Where you would only be guessing, type ? instead.`

/** Gives whether it came to its end. */
export async function place(quiz: Quiz): Promise<boolean> {
  const { suite, history, dialogue, questionsOf, fingerprintsOf } = quiz
  for (let isFirst = true; ; isFirst = false) {
    const step = await placementStep(suite.entries, history.read(), questionsOf, Date.now(), fingerprintsOf)
    const { style } = dialogue
    if (step.kind === 'no-questions') {
      const why = suite.tracks.length > 1 ? 'has no known mistakes to make questions from' : 'has only one track'
      throw new TypedrillError(`This suite ${why}. Begin with \`${commandLine(style, 'watch')}\`.`)
    }
    if (step.kind === 'placed') {
      dialogue.say([`${step.right} of ${step.asked} right.`])
      settle(quiz, step.event)
      return true
    }
    const { question, number } = step
    const resumed =
      number > 1 ? ` This goes on from your ${count(number - 1, 'earlier reply', 'earlier replies')}.` : ''
    if (isFirst) dialogue.say(prose(INTRODUCTION + resumed, style))
    dialogue.say([style.colors.bold(`Question ${number} of at most ${MAX_QUESTIONS}`)])
    const chosen = await askToRead(dialogue, question)
    if (chosen === undefined) return false
    history.add([eventOfChoice(question, chosen === 'unknown' ? undefined : chosen, 'place')])
    dialogue.say(verdictOn(question, chosen, style))
  }
}

/** Records a placement, and says what follows from it. */
export function settle({ suite, history, dialogue }: Quiz, event: HistoryEvent & Placement): void {
  const { style } = dialogue
  const { track, skipped } = event
  const isKept = history.add([event])
  const next = nextChallenge(progressOnDisk(suite, history.read()))
  const offer = (label: string, name: string, ...words: string[]): string =>
    style.colors.dim(`${label}: ${commandLine(style, name, ...words)}`)
  const note = skippedSentence(skipped.length)
  dialogue.say(
    [
      style.colors.bold(`Start at ${printableLine(track)}, track ${skipped.length + 1} of ${suite.tracks.length}.`),
      ...prose(isKept ? note : 'That could not be saved, so name the track when you start.', style),
    ],
    [
      ...(next && isKept ? [`Next: ${printableLine(next.id)}`] : []),
      offer('Begin', 'watch', ...(isKept ? [] : [track])),
      offer('Its lesson', 'show', track),
      ...(skipped.length > 0 && isKept ? [offer('Practise what you skipped', 'drill')] : []),
      offer('Start elsewhere', 'place', 'TRACK'),
    ],
  )
}
