import { useSignalEffect } from '@preact/signals'
import type { JSX } from 'preact'
import { useLayoutEffect } from 'preact/hooks'
import { currentBundle } from '../state/bundles.ts'
import { follow, loadFailure, opened } from '../state/place.ts'
import { hasUnreadable, STORAGE_TROUBLES, storageTrouble } from '../state/storage.ts'
import { download, lacksName } from '../state/transfer.ts'
import { settings } from '../state/work.ts'
import { AnswerPane } from './answer.tsx'
import { CourseList } from './course-list.tsx'
import { closeDialog, dialog } from './dialog.tsx'
import { Header } from './header.tsx'
import { trackKeyboardInset } from './keyboard-inset.ts'
import { DrillSheet, PlacementSheet } from './quiz-sheet.tsx'
import { ReadingPane } from './reading.tsx'
import { ResultPane } from './result-pane.tsx'
import { EarlierSheet, KeysSheet, ShareSheet } from './sheets.tsx'
import { onShortcut } from './shortcuts.ts'
import { WorkSheet } from './work-sheet.tsx'

const DIALOGS = {
  course: CourseList,
  work: WorkSheet,
  share: ShareSheet,
  earlier: EarlierSheet,
  keys: KeysSheet,
  drill: DrillSheet,
  placement: PlacementSheet,
}

export function App(): JSX.Element {
  useLayoutEffect(() => {
    addEventListener('keydown', onShortcut)
    // A dialog is about the challenge that it was opened on.
    addEventListener('hashchange', closeDialog)
    trackKeyboardInset()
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
            text={`${STORAGE_TROUBLES[storageTrouble.value]} Download it before you leave.`}
            action="Download"
            run={rescueWork}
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

function rescueWork(): void {
  const bundle = currentBundle()
  if (lacksName(bundle)) dialog.value = 'work'
  else download(bundle)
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
