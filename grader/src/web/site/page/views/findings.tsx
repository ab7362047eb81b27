// The parts of a result. Their words are the grader's own.
import type { EditorView } from '@codemirror/view'
import { createContext, type JSX } from 'preact'
import { useContext } from 'preact/hooks'
import { count, escapeControls } from '../../../../core/base/words.ts'
import type { CaseResult, Cause, ChallengeResult, Problem } from '../../../../core/model/result.ts'
import { leadsWithAdvice, mendsSentence, provisionalNote, tallyOf } from '../../../../core/report/challenge-text.ts'
import { adviceSentence, ONLY_HIDDEN_FAIL, problemLabel } from '../../../../core/report/phrases.ts'
import { selectPlace } from '../editor/editing.ts'
import { rangeOf } from '../editor/marks.tsx'
import { Code, Message, Types } from './code.tsx'
import { Mark } from './icon.tsx'

/** How much of a long line is shown on each side of a mark. */
const CONTEXT = 60

interface GradedText {
  editor: EditorView
  /** Whether the editor still has the text that was graded. */
  isCurrent: boolean
  /** Shows the trace of a case. Without it, a case has no button for that. */
  trace?: (name: string) => void
}

/** Where the findings' code is. */
export const Graded = createContext<GradedText | undefined>(undefined)

/** Past `maxCases`, the failing cases are folded away. */
export function Findings({ result, maxCases }: { result: ChallengeResult; maxCases?: number }): JSX.Element {
  const { problems, causes = [], warnings = [], advice, provisionalCases } = result
  const adviceCard = advice && (
    <div class="card advice">
      <Message text={adviceSentence(advice)} />
    </div>
  )
  return (
    <>
      {warnings.map((warning) => (
        <div class="card cause">
          <Message text={warning} />
        </div>
      ))}
      {leadsWithAdvice(result) && adviceCard}
      {causes.map((cause, at) => (
        <CauseCard cause={cause} at={at} result={result} />
      ))}
      {problems.map((problem) => (
        <ProblemCard problem={problem} />
      ))}
      {!leadsWithAdvice(result) && adviceCard}
      {provisionalCases && <p>{provisionalNote(provisionalCases)}</p>}
      {/* When the answer has a problem of its own, the cases would only repeat it. */}
      {(provisionalCases || problems.length === 0) && <Cases cases={provisionalCases ?? result.cases} max={maxCases} />}
    </>
  )
}

function Cases({ cases, max }: { cases: CaseResult[]; max: number | undefined }): JSX.Element {
  const failing = cases.filter(({ passed }) => !passed)
  const visible = failing.filter(({ hidden }) => !hidden)
  const first = (visible.length > 0 ? visible : failing).slice(0, max)
  const later = failing.filter((one) => !first.includes(one))
  const holding = cases.filter(({ passed }) => passed)
  const cards = (some: CaseResult[]): JSX.Element => (
    <ul class="cases">
      {some.map((one) => (
        <CaseCard one={one} />
      ))}
    </ul>
  )
  const heads = (
    <ul class="cases holding">
      {holding.map((one) => (
        <li>
          <CaseHead one={one} />
        </li>
      ))}
    </ul>
  )
  if (failing.length === 0) return heads
  return (
    <>
      {visible.length === 0 && failing.length > 0 && <p>{ONLY_HIDDEN_FAIL}</p>}
      {first.length > 0 && cards(first)}
      {later.length > 0 && (
        <details>
          <summary>{count(later.length, max ? 'more failing case' : 'failing hidden case')}</summary>
          {cards(later)}
        </details>
      )}
      {holding.length > 0 && (
        <details>
          <summary>{tallyOf(holding, 'case')}</summary>
          {heads}
        </details>
      )}
    </>
  )
}

function CauseCard({ cause, at, result }: { cause: Cause; at: number; result: ChallengeResult }): JSX.Element {
  return (
    <div class="card cause">
      <Excerpt place={cause} label="" />
      <Message text={`${cause.message} ${mendsSentence(cause, at, result)}`} />
    </div>
  )
}

function ProblemCard({ problem }: { problem: Problem }): JSX.Element {
  return (
    <div class="card problem">
      {problem.source !== undefined && <Excerpt place={problem} label={problemLabel(problem)} />}
      <Message text={problem.message} />
      <Types expected={problem.expected} actual={problem.actual} />
    </div>
  )
}

/** The learner's own line, with a mark under the place. */
function Excerpt({ place, label }: { place: Cause | Problem; label: string }): JSX.Element {
  const { line, column, source = '' } = place
  const { editor, isCurrent } = useContext(Graded) as GradedText
  const { from, to } = rangeOf(editor.state, place)
  const end = column - 1 + ('length' in place ? place.length : isCurrent ? to - from : 1)
  const [before, after] = [source.slice(0, column - 1).trimStart(), source.slice(end)]
  return (
    <>
      <div class="card-head">
        <button type="button" class="link" onClick={() => selectPlace(editor, place)}>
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

function CaseHead({ one }: { one: CaseResult }): JSX.Element {
  const trace = useContext(Graded)?.trace
  return (
    <div class="case-head">
      <Mark status={one.passed ? 'passed' : 'failed'} />
      <span class="name">
        <span class="unseen">{one.passed ? 'Holds: ' : 'Fails: '}</span>
        {escapeControls(one.name)} {one.hidden && <span class="tag">hidden</span>}
      </span>
      {trace && (
        <button type="button" class="link" aria-label={`Trace: ${one.name}`} onClick={() => trace(one.name)}>
          Trace
        </button>
      )}
    </div>
  )
}
