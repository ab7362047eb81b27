import type { ComponentChildren, JSX } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import type { Trace } from '../../../../core/model/trace.ts'
import type { GraderClient } from '../../grader/client.ts'
import { currentGrader, grader, loading } from '../state/checking.ts'
import { useAwaited } from '../views/awaited.ts'
import { Message } from '../views/code.tsx'
import { Steps } from '../views/trace.tsx'
import type { TracedCode } from '../views/trace-tree.tsx'
import { CompilerLoading, Trouble } from '../views/verdict.tsx'

/** It takes the focus, so that a screen reader starts each screen from its top. */
export function Heading({ children, aside }: { children: ComponentChildren; aside?: string }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null)
  useLayoutEffect(() => {
    heading.current?.focus({ preventScroll: true })
    heading.current?.closest('.quiz')?.scrollTo(0, 0)
  }, [])
  return (
    <h3 ref={heading} tabIndex={-1}>
      {children} {aside && <span class="quiet">{aside}</span>}
    </h3>
  )
}

/** In place of a question that has not come. */
export function Waiting({ failure, retry }: { failure?: string | undefined; retry(): void }): JSX.Element {
  if (loading.value.stage !== 'ready') return <CompilerLoading meanwhile="It makes the questions." />
  if (failure) return <Trouble text={`The question could not be made: ${failure}`} retry={retry} />
  return (
    <p class="quiet" role="status">
      Making a question…
    </p>
  )
}

export function Advice({ text }: { text: string | undefined }): JSX.Element | null {
  if (!text) return null
  return (
    <div class="card advice">
      <Message text={text} />
    </div>
  )
}

interface TracingProps {
  title?: string | undefined
  ask(client: GraderClient, signal: AbortSignal): Promise<Trace | undefined>
  code: TracedCode | undefined
}

/** The trace after a wrong reply, if the code has one. */
export function Tracing({ title = 'The trace', ask, code }: TracingProps): JSX.Element | null {
  const { done, failure, retry } = useAwaited((signal) => ask(currentGrader(), signal), [grader.value])
  if (failure) return <Trouble text={failure} retry={retry} />
  if (!done) return <p class="quiet">Tracing…</p>
  if (!done.value) return null
  return (
    <div class="findings">
      <h4>{title}</h4>
      <Steps trace={done.value} code={code} />
    </div>
  )
}
