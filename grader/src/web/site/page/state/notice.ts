import { signal } from '@preact/signals'

export interface Notice {
  text: string
  action?: { label: string; run(): void }
}

/** A passing word about what just happened. */
export const notice = signal<Notice | undefined>()
