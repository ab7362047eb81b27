import type { JSX } from 'preact'
import { notice } from '../state/notice.ts'
import { Tool } from './icon.tsx'

/** It stays until the learner types or moves on, so that there is no hurry to reach its button. */
export function Notice(): JSX.Element {
  const { text, action } = notice.value ?? {}
  const dismiss = (): void => {
    notice.value = undefined
  }
  const act = (): void => {
    dismiss()
    action?.run()
  }
  return (
    <div aria-live="polite">
      {text && (
        <div class="banner">
          <p>{text}</p>
          {action && (
            <button type="button" class="button" onClick={act}>
              {action.label}
            </button>
          )}
          <Tool icon="close" label="Dismiss" bare onClick={dismiss} />
        </div>
      )}
    </div>
  )
}
