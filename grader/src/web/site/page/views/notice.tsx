import type { JSX } from 'preact'
import { useEffect, useRef } from 'preact/hooks'
import { notice } from '../state/notice.ts'
import { Tool } from './icon.tsx'

/** It stays until the learner types or moves on, so that there is no hurry to reach its button. */
export function Notice(): JSX.Element {
  const { text, action } = notice.value ?? {}
  const region = useRef<HTMLDivElement>(null)
  // On a phone, it may be below the screen.
  useEffect(() => {
    if (text) region.current?.scrollIntoView({ block: 'nearest' })
  }, [text])
  const dismiss = (): void => {
    notice.value = undefined
  }
  const act = (): void => {
    dismiss()
    action?.run()
  }
  return (
    <div aria-live="polite" ref={region}>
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
