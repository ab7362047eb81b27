// The drill under way. It outlives its dialog, so that closing that by accident loses nothing.
import { type Signal, signal } from '@preact/signals'
import { errorMessage } from '../../../../core/base/errors.ts'
import { type DrillPlan, planDrill, questionFor } from '../../../../core/learning/drill.ts'
import { skippedTracks } from '../../../../core/learning/next.ts'
import { eventOfEdit, type Question } from '../../../../core/learning/question.ts'
import type { ChallengeSummary } from '../../content.ts'
import type { GraderClient } from '../../grader/client.ts'
import { checkStored, currentGrader, grader } from '../state/checking.ts'
import { type Loaded, load } from '../state/course.ts'
import { addEvents, ownHistory } from '../state/history.ts'
import { currentProgress } from '../state/progress.ts'
import { recorder } from '../state/recording.ts'
import { fingerprintsOf, questionsOf } from './questions.ts'
import type { ReadReply } from './read.tsx'

export interface Turn {
  of: Loaded
  question: Question
  /** Undefined until there is a reply. An edit that has failed may still pass. */
  isRight: boolean | undefined
  /** Set once the reply is in the history. Only a reading question has a choice. */
  reply: Signal<ReadReply | undefined>
  /** The text of a question to mend or write. It is stored nowhere. */
  draft: string
}

export interface DrillState {
  client: GraderClient
  /** They are made in the background, so that the first can be asked at once. */
  turns: Signal<Turn[]>
  /** How many there will be. Undefined until the drill is planned. */
  length: Signal<number | undefined>
  isAnyDue: boolean
  heldBack: DrillPlan<ChallengeSummary>['heldBack']
  at: Signal<number>
  failure: Signal<string | undefined>
}

let current: DrillState | undefined

/** The drill that was left midway, unless it would now spoil a challenge, or else a new one. */
export function resumeDrill(): DrillState {
  if (!current || current.client !== grader.peek() || current.failure.peek()) return newDrill()
  const left = current.turns.peek().slice(current.at.peek())
  const skipped = skippedTracks(ownHistory.peek())
  const isFair = ({ of: { summary } }: Turn): boolean => isSolved(summary) || skipped.has(summary.track)
  return left.length > 0 && left.every(isFair) ? current : newDrill()
}

export function newDrill(): DrillState {
  leave()
  const drill: DrillState = {
    client: currentGrader(),
    turns: signal([]),
    length: signal(),
    isAnyDue: false,
    heldBack: new Map(),
    at: signal(0),
    failure: signal(),
  }
  current = drill
  fill(drill).catch((error) => (drill.failure.value = errorMessage(error)))
  return drill
}

/** Records how a question to mend or write has gone, once. One that was never tried is not a reply. */
export function closeEdit({ question, isRight, reply }: Turn): void {
  if (question.form === 'read' || isRight === undefined || reply.peek()) return
  reply.value = { chosen: undefined }
  addEvents([eventOfEdit(question, isRight)])
}

function isSolved(summary: ChallengeSummary): boolean {
  return currentProgress().statusOf(summary) === 'passed'
}

async function fill(drill: DrillState): Promise<void> {
  // Not while the page is being drawn, which is when a drill begins.
  await Promise.resolve()
  recorder.flush()
  const isPassed = async (summary: ChallengeSummary): Promise<boolean> => {
    await checkStored(drill.client, summary)
    return isSolved(summary)
  }
  const progress = currentProgress()
  const among = progress.challenges.filter(({ hasSolution }) => hasSolution)
  const solutionOf = async (one: ChallengeSummary): Promise<string> => (await load(one)).challenge.solution?.text ?? ''
  const { steps, due, heldBack } = await planDrill(progress, {
    isPassed,
    among,
    fingerprintsOf,
    questionsOf,
    solutionOf,
  })
  drill.heldBack = heldBack
  drill.isAnyDue = due > 0
  drill.length.value = steps.length
  for (const step of steps) {
    if (drill !== current) return
    const [of, questions] = await Promise.all([load(step.challenge), questionsOf(step.challenge)])
    const turns = drill.turns.value
    const asked = turns.map((turn) => turn.question)
    const question = questionFor(step, questions, ownHistory.value, asked)
    if (!question) drill.length.value--
    else
      drill.turns.value = [...turns, { of, question, isRight: undefined, reply: signal(), draft: `${question.code}\n` }]
  }
}

function leave(): void {
  const turn = current?.turns.peek()[current.at.peek()]
  if (turn) closeEdit(turn)
}

addEventListener('pagehide', leave)
