import type { JSX } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import { nextDue } from '../../../../core/learning/drill.ts'
import { eventOfChoice, type ReadQuestion } from '../../../../core/learning/question.ts'
import {
  dueSentence,
  FORM_TITLES,
  heldBackSentences,
  MAY_HAVE_A_SLIP,
  NOTHING_DUE,
  NOTHING_TO_DRILL,
  scoreSentence,
  slipBehind,
} from '../../../../core/learning/wording.ts'
import { grader } from '../state/checking.ts'
import { addEvents } from '../state/history.ts'
import { currentProgress, hasPlacement } from '../state/progress.ts'
import { dialog } from '../views/dialog.tsx'
import { NextLink } from '../views/next-link.tsx'
import { closeEdit, type DrillState, newDrill, resumeDrill, type Turn } from './drill-state.ts'
import { EditIt } from './edit.tsx'
import { Advice, Heading, Tracing, Waiting } from './parts.tsx'
import { ReadIt, type ReadReply } from './read.tsx'

export function Drill(): JSX.Element {
  const [round, setRound] = useState(0)
  const drill = useMemo(round === 0 ? resumeDrill : newDrill, [round, grader.value])
  const again = (): void => setRound(round + 1)
  const [turns, at, length] = [drill.turns.value, drill.at.value, drill.length.value]
  const turn = turns[at]
  if (length === 0) return <Nothing drill={drill} />
  if (at === length) return <Summary drill={drill} again={again} />
  if (!turn) return <Waiting failure={drill.failure.value} retry={again} />

  const { question, of } = turn
  const onNext = (): void => {
    closeEdit(turn)
    drill.at.value = at + 1
  }
  return (
    <>
      <Heading key={turn} aside={of.summary.title}>
        {at + 1} of {length}. {FORM_TITLES[question.form]}
      </Heading>
      {at === 0 && !drill.isAnyDue && <p class="quiet">{NOTHING_DUE}</p>}
      {question.form === 'read' && <p class="quiet">{MAY_HAVE_A_SLIP}</p>}
      {question.form === 'read' ? (
        <Reading key={question} turn={turn} question={question} onNext={onNext} />
      ) : (
        <EditIt key={question} turn={turn} question={question} onNext={onNext} />
      )}
    </>
  )
}

function Reading({ turn, question, onNext }: { turn: Turn; question: ReadQuestion; onNext(): void }): JSX.Element {
  const [lit, light] = useState<number>()
  const reply = turn.reply.value
  const onReply = (given: ReadReply): void => {
    const event = eventOfChoice(question, given.chosen, 'drill')
    addEvents([event])
    turn.isRight = event.isRight
    turn.reply.value = given
  }
  const { challenge } = turn.of
  return (
    <ReadIt question={question} reply={reply} onReply={onReply} onNext={onNext} lit={lit}>
      <Advice text={slipBehind(question, reply?.chosen)} />
      {!turn.isRight && (
        <Tracing
          ask={(client, signal) => client.ask('traceReading', { challenge, question }, { signal })}
          code={{ light: (place) => light(place?.line) }}
        />
      )}
    </ReadIt>
  )
}

function HeldBack({ drill }: { drill: DrillState }): JSX.Element | null {
  return drill.heldBack.size > 0 ? <p>Left out: {heldBackSentences(drill.heldBack).join(' ')}</p> : null
}

function Nothing({ drill }: { drill: DrillState }): JSX.Element {
  return (
    <>
      <Heading>Solve {drill.heldBack.size > 0 ? 'another' : 'one'} first</Heading>
      {drill.heldBack.size > 0 ? <HeldBack drill={drill} /> : <p>{NOTHING_TO_DRILL}</p>}
      <div class="actions">
        <NextLink isPrimary />
        {hasPlacement && (
          <button type="button" class="button" onClick={() => (dialog.value = 'placement')}>
            Find where to start
          </button>
        )}
      </div>
    </>
  )
}

function Summary({ drill, again }: { drill: DrillState; again(): void }): JSX.Element {
  const outcomes = drill.turns.value.map(({ isRight }) =>
    isRight === undefined ? 'skipped' : isRight ? 'right' : 'wrong',
  )
  return (
    <>
      <Heading>{scoreSentence(outcomes)}</Heading>
      <p>{dueSentence(nextDue(currentProgress(), Date.now(), drill.heldBack))}</p>
      <HeldBack drill={drill} />
      <div class="actions">
        <NextLink isPrimary />
        <button type="button" class="button" onClick={again}>
          Drill again
        </button>
      </div>
    </>
  )
}
