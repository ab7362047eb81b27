// The parts of a result. Their words are the grader's own.
import type { JSX } from 'preact'
import { escapeControls } from '../../../../core/base/words.ts'
import type { CaseResult, Cause, ChallengeResult, Problem } from '../../../../core/model/result.ts'
import { mendsSentence } from '../../../../core/report/challenge-text.ts'
import { problemLabel } from '../../../../core/report/phrases.ts'
import { withoutFlag } from '../../wording.ts'
import { editor, selectPlace } from '../editor/editor.ts'
import { rangeOf } from '../editor/marks.tsx'
import { isCurrent } from '../state/checking.ts'
import { showTrace } from '../state/tracing.ts'
import { Code, Message, Types } from './code.tsx'
import { Mark } from './icon.tsx'

/** How much of a long line is shown on each side of a mark. */
const CONTEXT = 60

export function CauseCard({ cause, at, result }: { cause: Cause; at: number; result: ChallengeResult }): JSX.Element {
  return (
    <div class="card cause">
      <Excerpt place={cause} label="" />
      <Message text={`${cause.message} ${mendsSentence(cause, at, result)}`} />
    </div>
  )
}

export function ProblemCard({ problem }: { problem: Problem }): JSX.Element {
  return (
    <div class="card problem">
      {problem.source !== undefined && <Excerpt place={problem} label={problemLabel(problem)} />}
      <Message text={withoutFlag(problem.message)} />
      <Types expected={problem.expected} actual={problem.actual} />
    </div>
  )
}

/** The learner's own line, with a mark under the place. */
function Excerpt({ place, label }: { place: Cause | Problem; label: string }): JSX.Element {
  const { line, column, source = '' } = place
  const { from, to } = rangeOf(editor.state, place)
  const end = column - 1 + ('length' in place ? place.length : isCurrent.value ? to - from : 1)
  const [before, after] = [source.slice(0, column - 1).trimStart(), source.slice(end)]
  return (
    <>
      <div class="card-head">
        <button type="button" class="link" onClick={() => selectPlace(place)}>
          Line {line}
        </button>
        <span>{label}</span>
      </div>
      {source.trim() !== '' && (
        <pre class="excerpt">
          {escapeControls(before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before)}
          <mark>{escapeControls(source.slice(column - 1, end)) || '\u00a0'}</mark>
          {escapeControls(after.length > CONTEXT ? `${after.slice(0, CONTEXT)}…` : after)}
        </pre>
      )}
    </>
  )
}

export function CaseCard({ one }: { one: CaseResult }): JSX.Element {
  return (
    <li class="card case">
      <CaseHead one={one} />
      {one.expression !== undefined && !one.name.includes(one.expression) && (
        <pre>
          <Code text={one.expression} isType />
        </pre>
      )}
      <Types given={one.given} expected={one.expected} actual={one.actual} />
      {one.message !== undefined && <Message text={one.message} />}
    </li>
  )
}

export function CaseHead({ one }: { one: CaseResult }): JSX.Element {
  const trace = (): void => {
    showTrace({ case: one.name })
    document.getElementById('tab-Trace')?.focus()
  }
  return (
    <div class="case-head">
      <Mark status={one.passed ? 'passed' : 'failed'} />
      <span class="name">
        <span class="unseen">{one.passed ? 'Holds: ' : 'Fails: '}</span>
        {escapeControls(one.name)} {one.hidden && <span class="tag">hidden</span>}
      </span>
      <button type="button" class="link" aria-label={`Trace: ${one.name}`} onClick={trace}>
        Trace
      </button>
    </div>
  )
}
