import type { ComponentChildren, JSX } from 'preact'
import { count } from '../../../../core/base/words.ts'
import { summaryOf } from '../../../../core/report/challenge-text.ts'
import { MARKS } from '../../../../core/report/style.ts'
import { check, checkAgain, isCurrent, loading, startGrader } from '../state/checking.ts'
import { manifest } from '../state/course.ts'
import { Mark } from './icon.tsx'

/** The status of the text in the editor, and of no other: a verdict is never left standing over a newer text. */
export function Verdict(): JSX.Element {
  const [last, stage] = [check.value, loading.value]
  const result = isCurrent.value && last && 'result' in last ? last.result : undefined
  const failure = isCurrent.value && last && 'failure' in last ? last.failure : undefined
  const line = (word: string, rest: string, mark: ComponentChildren): JSX.Element => (
    <>
      {mark} <strong>{word}</strong> <span>{rest}</span>
    </>
  )
  const content = (): JSX.Element => {
    if (result) {
      const { status, points, maxPoints } = result
      const partial = status === 'failed' && points > 0 ? `, ${points} of ${count(maxPoints, 'point')}` : ''
      // A browser has a limit on its stack, for which a result has no name. The card below names each limit.
      const detail = status === 'over-limit' ? '' : summaryOf(result).replace(status, '').trim()
      return line(status, detail + partial, <Mark status={status} />)
    }
    if (stage.stage === 'failed' || failure) return line('not checked', '', <Mark status="unattempted" />)
    return line(stage.stage === 'ready' ? 'checking…' : 'waiting for the compiler…', '', <span class="spinner" />)
  }
  return (
    <>
      <div class={`verdict ${result ? MARKS[result.status].color : 'dim'}`} role="status">
        {content()}
      </div>
      <CompilerLoading meanwhile="You can type already." />
      {stage.stage !== 'failed' && failure && <Trouble text={failure} retry={checkAgain} />}
    </>
  )
}

/** Nothing, once the compiler is ready. */
export function CompilerLoading({ meanwhile }: { meanwhile?: string }): JSX.Element | null {
  const stage = loading.value
  if (stage.stage === 'ready') return null
  if (stage.stage === 'failed') {
    return <Trouble text={`The compiler could not be loaded: ${stage.message}.`} retry={startGrader} />
  }
  const { share } = stage
  const megabytes = manifest.grading.compiler.bytes / 1e6
  return (
    <div class="loading">
      <progress aria-label="Loading the compiler" value={share} />
      <p>
        {share < 1
          ? `Loading the compiler, ${Math.floor(share * megabytes)} of ${Math.round(megabytes)} MB.`
          : 'Starting the compiler.'}{' '}
        {meanwhile}
      </p>
    </div>
  )
}

export function Trouble({ text, retry }: { text: string; retry(): void }): JSX.Element {
  return (
    <div class="banner trouble" role="alert">
      <p>{text}</p>
      <button type="button" class="button" onClick={retry}>
        Try again
      </button>
    </div>
  )
}
