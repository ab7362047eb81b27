// While the trace is in view, it follows the verdict.
import { computed, effect, signal } from '@preact/signals'
import { errorMessage } from '../../../../core/base/errors.ts'
import type { Place, Trace } from '../../../../core/model/trace.ts'
import type { Subject } from '../../grader/protocol.ts'
import { check, grader, isCurrent } from './checking.ts'
import { opened, text } from './place.ts'

export const outcome = signal<'Result' | 'Trace'>('Result')
export const subject = signal<Subject>({})
export const traced = signal<({ text: string } & ({ trace: Trace } | { failure: string })) | undefined>()
/** The code that the row in hand is about. */
export const lit = signal<Place | undefined>()

export const isTraceCurrent = computed(() => traced.value?.text === text.value)

export function showTrace(wanted: Subject): void {
  subject.value = wanted
  traced.value = undefined
  outcome.value = 'Trace'
}

export function startTracing(): void {
  effect(() => {
    if (!opened.value) return
    outcome.value = 'Result'
    subject.value = {}
    traced.value = undefined
  })
  effect(() => {
    lit.value = undefined
    const [client, of, answer, wanted] = [grader.value, opened.value, text.value, subject.value]
    if (outcome.value !== 'Trace' || !client || !of || !isCurrent.value || !check.peek()) return
    const controller = new AbortController()
    client.ask('trace', { challenge: of.challenge, text: answer, ...wanted }, { signal: controller.signal }).then(
      (trace) => (traced.value = { text: answer, trace }),
      (error) => {
        if (!controller.signal.aborted) traced.value = { text: answer, failure: errorMessage(error) }
      },
    )
    return () => controller.abort()
  })
}
