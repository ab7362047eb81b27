import { useSignalEffect } from '@preact/signals'
import type { JSX } from 'preact'
import { useEffect } from 'preact/hooks'
import { checkAgain } from '../state/checking.ts'
import { notice } from '../state/notice.ts'
import { follow, go, loadFailure, nextOpen, opened } from '../state/place.ts'
import { hasUnreadable, storageTrouble } from '../state/storage.ts'
import { download } from '../state/transfer.ts'
import { isPassed, settings } from '../state/work.ts'
import { AnswerPane } from './answer.tsx'
import { CourseList } from './course-list.tsx'
import { dialog } from './dialog.tsx'
import { Header } from './header.tsx'
import { ReadingPane } from './reading.tsx'
import { ResultPane } from './result-pane.tsx'
import { EarlierSheet, KeysSheet, ShareSheet, WorkSheet } from './sheets.tsx'

const DIALOGS = { course: CourseList, work: WorkSheet, share: ShareSheet, earlier: EarlierSheet, keys: KeysSheet }
const STORAGE = {
  full: "This browser's storage is full, so your work is not being saved.",
  refused: 'This browser refuses storage to the page, so your work is not being saved.',
}

export function App(): JSX.Element {
  useEffect(() => {
    addEventListener('keydown', onShortcut)
    return () => removeEventListener('keydown', onShortcut)
  }, [])
  useSignalEffect(() => {
    document.documentElement.dataset.theme = settings.value.theme ?? ''
  })
  const of = opened.value
  const Open = dialog.value && DIALOGS[dialog.value]
  return (
    <>
      <Header />
      <main>
        {storageTrouble.value && (
          <Alert
            text={`${STORAGE[storageTrouble.value]} Download it before you leave.`}
            action="Download"
            run={download}
          />
        )}
        {hasUnreadable.value && (
          <Alert
            text="Some saved work is damaged, or from a newer build of this site, and cannot be shown. It has been left in the browser's storage."
            action="Dismiss"
            run={() => (hasUnreadable.value = false)}
          />
        )}
        {loadFailure.value && <Alert text={loadFailure.value} action="Try again" run={follow} />}
        {of && (
          <div class="panes">
            <ReadingPane of={of} />
            <AnswerPane of={of} />
            <ResultPane of={of} />
          </div>
        )}
      </main>
      {Open && <Open key={dialog.value} />}
    </>
  )
}

function onShortcut(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey || event.defaultPrevented) return
  const summary = opened.value?.summary
  const next = summary && isPassed(summary) && nextOpen(summary)
  if (event.key === 'k') dialog.value = 'course'
  else if (event.key === 'Enter' && !dialog.value) next ? go(next) : checkAgain()
  // Saving is a habit, and the browser would offer to save the page.
  else if (event.key === 's')
    notice.value = { text: storageTrouble.value ? STORAGE[storageTrouble.value] : 'Your work is saved as you type.' }
  else return
  event.preventDefault()
}

function Alert({ text, action, run }: { text: string; action: string; run(): void }): JSX.Element {
  return (
    <div class="banner trouble" role="alert">
      <p>{text}</p>
      <button type="button" class="button" onClick={run}>
        {action}
      </button>
    </div>
  )
}
