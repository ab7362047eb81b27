// The keys that work anywhere on the page.
import { checkAgain } from '../state/checking.ts'
import { notice } from '../state/notice.ts'
import { go, opened } from '../state/place.ts'
import { nextOpen } from '../state/progress.ts'
import { keepSharedEdits, shared } from '../state/shared.ts'
import { STORAGE_TROUBLES, storageTrouble } from '../state/storage.ts'
import { isPassed, needsCheck } from '../state/work.ts'
import { dialog } from './dialog.tsx'

export function onShortcut(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey || event.defaultPrevented) return
  const key = keyOf(event)
  if (key === 'k') dialog.value = 'course'
  else if (key === 'enter' && !dialog.value) moveOn()
  // Saving is a habit, and the browser would offer to save the page.
  else if (key === 's') notice.value = { text: save() }
  else return
  event.preventDefault()
}

/** A layout with no Latin letters has its shortcuts where a US keyboard does. */
function keyOf({ key, code }: KeyboardEvent): string {
  return (/^[ -~]+$/.test(key) ? key : code.replace(/^Key/, '')).toLowerCase()
}

/** Only on a verdict for the very text that is in the editor. */
function moveOn(): void {
  const summary = opened.value?.summary
  const next = summary && shared.value === undefined && isPassed(summary) && !needsCheck(summary) && nextOpen(summary)
  if (next) go(next)
  else checkAgain()
}

/** Gives what to say of it. */
function save(): string {
  const wereEditsKept = keepSharedEdits()
  if (storageTrouble.value) return STORAGE_TROUBLES[storageTrouble.value]
  if (shared.value === undefined) return 'Your work is saved as you type.'
  return wereEditsKept
    ? 'Your changes to this shared answer are under “Earlier”, beside your own answer.'
    : 'This is a shared answer. To save it as yours, choose “Keep this as mine”.'
}
