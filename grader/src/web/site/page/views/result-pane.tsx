import type { JSX } from 'preact'
import { count } from '../../../../core/base/words.ts'
import type { CaseResult, ChallengeResult } from '../../../../core/model/result.ts'
import { leadsWithAdvice, provisionalNote, tallyOf } from '../../../../core/report/challenge-text.ts'
import { adviceSentence, ONLY_HIDDEN_FAIL } from '../../../../core/report/phrases.ts'
import { check, isCurrent } from '../state/checking.ts'
import { type Loaded, manifest, trackOf } from '../state/course.ts'
import { hashOf } from '../state/link.ts'
import { nextOpen } from '../state/place.ts'
import { shared } from '../state/shared.ts'
import { outcome } from '../state/tracing.ts'
import { helpWith, isPassed } from '../state/work.ts'
import { Message } from './code.tsx'
import { dialog } from './dialog.tsx'
import { CaseCard, CaseHead, CauseCard, ProblemCard } from './findings.tsx'
import { Icon } from './icon.tsx'
import { turnTo } from './reading.tsx'
import { Tabs } from './tabs.tsx'
import { TracePanel } from './trace.tsx'
import { Verdict } from './verdict.tsx'

export function ResultPane({ of }: { of: Loaded }): JSX.Element {
  const result = check.value && 'result' in check.value ? check.value.result : undefined
  return (
    <section class="pane result" aria-label="Outcome">
      <Tabs
        label="What came out"
        names={['Result', 'Trace']}
        chosen={outcome}
        topic={of.summary.id}
        above={<Verdict />}
      >
        {result?.status === 'passed' && shared.value === undefined && <Passed of={of} />}
        {outcome.value === 'Trace' ? (
          <TracePanel result={result} />
        ) : (
          <div class={isCurrent.value ? 'findings' : 'findings stale'}>{result && <Findings result={result} />}</div>
        )}
      </Tabs>
    </section>
  )
}

function Findings({ result }: { result: ChallengeResult }): JSX.Element {
  const { status, problems, causes = [], warnings = [], advice, provisionalCases } = result
  if (status === 'unattempted') return <Welcome />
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
      {(provisionalCases || problems.length === 0) && <Cases cases={provisionalCases ?? result.cases} />}
    </>
  )
}

function Cases({ cases }: { cases: CaseResult[] }): JSX.Element {
  const failing = cases.filter(({ passed }) => !passed)
  const visible = failing.filter(({ hidden }) => !hidden)
  const first = visible.length > 0 ? visible : failing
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
          <summary>{count(later.length, 'failing hidden case')}</summary>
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

function Welcome(): JSX.Element {
  return (
    <div class="quiet">
      <p>Change the starter, and the compiler checks your answer as you type.</p>
      <p>To see what a type comes to, hover over it, or point at it from the line below:</p>
      <pre>
        {"type Try = Uppercase<'a'>\n"}
        <span class="tok-comment">{'//   ^?'}</span>
        <span class="query">'A'</span>
      </pre>
    </div>
  )
}

function Passed({ of: { summary, challenge } }: { of: Loaded }): JSX.Element {
  const next = nextOpen(summary)
  const track = trackOf(summary)
  const done = track.challenges.filter(isPassed).length
  const compare = (): void => {
    helpWith(summary).set({ solution: true })
    turnTo('Solution')
  }
  return (
    <div class={isCurrent.value ? 'card passed' : 'card passed stale'}>
      <p>
        {!next
          ? 'That was the last one: every challenge is passed.'
          : done === track.challenges.length
            ? `That completes ${track.title}.`
            : `${done} of ${track.challenges.length} in ${track.title}.`}
        {manifest.isHandout && ' The marking may use more cases than this page has.'}
      </p>
      <div class="actions">
        {next ? (
          <a class="button primary" href={hashOf(next)}>
            Next: {next.title} <Icon name="forward" />
          </a>
        ) : (
          <button type="button" class="button primary" onClick={() => (dialog.value = 'work')}>
            Save your answers
          </button>
        )}
        {challenge.solution && (
          <button type="button" class="button" onClick={compare}>
            Compare with the solution
          </button>
        )}
      </div>
    </div>
  )
}
