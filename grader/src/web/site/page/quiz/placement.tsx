import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import type { HistoryEvent } from '../../../../core/learning/history.ts'
import { MAX_QUESTIONS } from '../../../../core/learning/level.ts'
import { placementIn } from '../../../../core/learning/next.ts'
import { type PlacementStep, placementAt, placementStep } from '../../../../core/learning/placement.ts'
import { eventOfChoice } from '../../../../core/learning/question.ts'
import { ABOUT_PLACEMENT, skippedSentence } from '../../../../core/learning/wording.ts'
import { grader } from '../state/checking.ts'
import { challenges, manifest, trackOf } from '../state/course.ts'
import { addEvents, ownHistory } from '../state/history.ts'
import { nextOpen } from '../state/progress.ts'
import { settings } from '../state/work.ts'
import { useAwaited } from '../views/awaited.ts'
import { NextLink } from '../views/next-link.tsx'
import { Heading, Waiting } from './parts.tsx'
import { fingerprintsOf, questionsOf } from './questions.ts'
import { ReadIt, type ReadReply } from './read.tsx'

const nextStep = (): Promise<PlacementStep> =>
  placementStep(challenges, ownHistory.peek(), questionsOf, Date.now(), fingerprintsOf)

/** Its replies are in the history, so one that was closed goes on where it stopped. */
export function Placement(): JSX.Element {
  const [turn, setTurn] = useState(0)
  const [isChoosing, setChoosing] = useState(false)
  const { done, ...waiting } = useAwaited(
    async (signal) => {
      const step = isChoosing ? undefined : await nextStep()
      if (step?.kind === 'placed' && !signal.aborted) settle(step.event)
      return step
    },
    [turn, isChoosing, grader.value],
  )
  const step = done?.value
  if (isChoosing) return <Start />
  if (step?.kind === 'placed') return <Start note={`${step.right} of ${step.asked} right.`} />
  if (step?.kind === 'no-questions') return <Start note="This course has no known mistakes to make questions from." />
  const introduction = turn === 0 && (
    <p class="quiet">
      {ABOUT_PLACEMENT} Where you would only be guessing, choose “I don't know”.{' '}
      <button type="button" class="link" onClick={() => setChoosing(true)}>
        Or choose a track yourself
      </button>
    </p>
  )
  if (!step) {
    return (
      <>
        {introduction}
        <Waiting {...waiting} />
      </>
    )
  }
  return (
    <>
      <Heading key={step}>
        Question {step.number} of at most {MAX_QUESTIONS}
      </Heading>
      {introduction}
      <Asking key={step.question} step={step} onNext={() => setTurn(turn + 1)} />
    </>
  )
}

function Asking({ step, onNext }: { step: PlacementStep & { kind: 'ask' }; onNext(): void }): JSX.Element {
  const [reply, setReply] = useState<ReadReply>()
  const onReply = (given: ReadReply): void => {
    addEvents([eventOfChoice(step.question, given.chosen, 'place')])
    setReply(given)
    // The next question is made while this one's marking is read. A fault is reported when it is asked for again.
    nextStep().catch(() => {})
  }
  return <ReadIt question={step.question} reply={reply} onReply={onReply} onNext={onNext} />
}

function settle(event: HistoryEvent): void {
  addEvents([event])
  // The next visit starts there, even if the learner leaves now.
  settings.set({ last: nextOpen()?.id ?? settings.value.last })
}

function Start({ note = '' }: { note?: string }): JSX.Element {
  const placement = placementIn(ownHistory.value)
  const track = placement && trackOf(placement)
  return (
    <>
      <Heading>{track ? `Start at ${track.title}` : 'Choose a track'}</Heading>
      <p>
        {note} {track && skippedSentence(placement.skipped.length)}
      </p>
      <label class="field">
        Track to start at
        <select
          value={track?.id ?? ''}
          onChange={({ currentTarget }) => settle(placementAt(challenges, currentTarget.value))}
        >
          {!track && <option value="" disabled />}
          {manifest.tracks.map(({ id, title }) => (
            <option value={id}>{title}</option>
          ))}
        </select>
      </label>
      <div class="actions">
        <NextLink isPrimary />
      </div>
    </>
  )
}
