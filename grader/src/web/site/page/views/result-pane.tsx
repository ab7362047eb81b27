import type { JSX } from 'preact'
import { count } from '../../../../core/base/words.ts'
import { editor } from '../editor/editor.ts'
import { check, isCurrent } from '../state/checking.ts'
import { type Loaded, manifest, trackOf } from '../state/course.ts'
import { hashOf } from '../state/link.ts'
import { nextOpen } from '../state/progress.ts'
import { shared } from '../state/shared.ts'
import { outcome, showTrace } from '../state/tracing.ts'
import { helpWith, isPassed } from '../state/work.ts'
import { dialog } from './dialog.tsx'
import { Findings, Graded } from './findings.tsx'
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
          <div class={isCurrent.value ? 'findings' : 'findings stale'}>
            <Graded.Provider value={{ editor, isCurrent: isCurrent.value, trace }}>
              {result && (result.status === 'unattempted' ? <Welcome /> : <Findings result={result} />)}
            </Graded.Provider>
          </div>
        )}
      </Tabs>
    </section>
  )
}

function trace(name: string): void {
  showTrace({ case: name })
  document.getElementById('tab-Trace')?.focus()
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
  const others = challenge.solution?.alternatives.length ?? 0
  const showOthers = (): void => {
    compare()
    requestAnimationFrame(() => {
      const ways = document.getElementById('other-ways')
      ways?.focus({ preventScroll: true })
      ways?.scrollIntoView()
    })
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
        {others > 0 && (
          <button type="button" class="link" onClick={showOthers}>
            See {count(others, 'other way')} to solve it
          </button>
        )}
      </div>
    </div>
  )
}
