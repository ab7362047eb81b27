import type { JSX } from 'preact'
import { clip } from '../../../../core/base/words.ts'
import type { ChallengeResult } from '../../../../core/model/result.ts'
import type { Trace } from '../../../../core/model/trace.ts'
import { revealPlace } from '../editor/editing.ts'
import { editor } from '../editor/editor.ts'
import { isTraceCurrent, lit, showTrace, subject, traced } from '../state/tracing.ts'
import { Code, Message, Types } from './code.tsx'
import { type TracedCode, TraceTree } from './trace-tree.tsx'

const LONGEST = 400
const ANSWER: TracedCode = { light: (place) => (lit.value = place), reveal: (place) => revealPlace(editor, place) }

export function TracePanel({ result }: { result: ChallengeResult | undefined }): JSX.Element {
  const last = traced.value
  const trace = last && 'trace' in last ? last.trace : undefined
  const cases = result?.provisionalCases ?? result?.cases ?? []
  const onSubmit = (event: SubmitEvent): void => {
    event.preventDefault()
    const type = String(new FormData(event.target as HTMLFormElement).get('type')).trim()
    showTrace(type === '' ? {} : { type })
  }
  if (result?.status === 'unattempted') {
    return <p class="quiet">Once you have changed the starter, this shows how your type evaluates, step by step.</p>
  }
  const chosen = subject.value.type === undefined ? (subject.value.case ?? trace?.case) : undefined
  return (
    <div class="findings">
      <form class="subject" onSubmit={onSubmit}>
        <label for="trace-case">Case</label>
        <select
          id="trace-case"
          value={chosen ?? ''}
          onChange={({ currentTarget }) => showTrace({ case: currentTarget.value })}
        >
          {!cases.some(({ name }) => name === chosen) && <option value={chosen ?? ''}>{chosen}</option>}
          {cases.map(({ name, passed }) => (
            <option key={name} value={name}>
              {passed ? '✓' : '✗'} {name}
            </option>
          ))}
        </select>
        <label for="trace-type">or type</label>
        <input
          id="trace-type"
          name="type"
          placeholder="Any type, then Enter"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
        />
      </form>
      <div class={isTraceCurrent.value ? 'findings' : 'findings stale'}>
        {!last && <p class="quiet">Tracing…</p>}
        {last && 'failure' in last && (
          <div class="card problem">
            <Message text={last.failure} />
          </div>
        )}
        {trace && <Steps trace={trace} code={isTraceCurrent.value ? ANSWER : undefined} />}
      </div>
    </div>
  )
}

export function Steps({ trace, code }: { trace: Trace; code: TracedCode | undefined }): JSX.Element {
  const expected = trace.expected === undefined || trace.holds ? undefined : clip(trace.expected, LONGEST)
  return (
    <>
      <div class="card">
        <pre>
          <Code text={clip(trace.expression, LONGEST)} isType />
        </pre>
        <Types expected={expected} actual={clip(trace.result, LONGEST)} isFine={trace.holds !== false} />
      </div>
      {trace.steps.length > 0 && <TraceTree key={trace} trace={trace} code={code} />}
      {trace.notes.map((note) => (
        <div class="quiet">
          <Message text={note} />
        </div>
      ))}
    </>
  )
}
