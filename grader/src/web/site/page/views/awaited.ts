import { useEffect, useMemo, useState } from 'preact/hooks'
import { errorMessage } from '../../../../core/base/errors.ts'

export interface Awaited<Value> {
  /** Absent while the work is under way, and if it failed. */
  done?: { value: Value }
  failure?: string
  retry(): void
}

/** Does the work again when an input changes. What came of earlier inputs is never given. */
export function useAwaited<Value>(work: (signal: AbortSignal) => Promise<Value>, inputs: unknown[]): Awaited<Value> {
  const [tries, setTries] = useState(0)
  const run = useMemo(() => new AbortController(), [...inputs, tries])
  const [last, settle] = useState<{ of: AbortController } & Omit<Awaited<Value>, 'retry'>>()
  useEffect(() => {
    work(run.signal).then(
      (value) => run.signal.aborted || settle({ of: run, done: { value } }),
      (error) => run.signal.aborted || settle({ of: run, failure: errorMessage(error) }),
    )
    return () => run.abort()
  }, [run])
  return { ...(last?.of === run ? last : {}), retry: () => setTries(tries + 1) }
}
