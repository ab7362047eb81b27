import type { JSX } from 'preact'
import { useRef, useState } from 'preact/hooks'
import { errorMessage } from '../../../../core/base/errors.ts'
import { count, someOf } from '../../../../core/base/words.ts'
import { type Bundle, currentBundle, formerBundles } from '../state/bundles.ts'
import { manifest } from '../state/course.ts'
import { worksOffline } from '../state/offline.ts'
import { download, lacksName, loadZip, zipName } from '../state/transfer.ts'
import { settings } from '../state/work.ts'
import { Dialog } from './dialog.tsx'
import { Icon } from './icon.tsx'

export function WorkSheet(): JSX.Element {
  return (
    <Dialog title="Your work">
      <div class="body">
        <p>
          It is kept in this browser only, and clearing the browser's data erases it.{' '}
          {worksOffline.value && 'This site now works offline too.'}
        </p>
        <Downloads />
        <Upload />
      </div>
    </Dialog>
  )
}

function Downloads(): JSX.Element {
  const [said, say] = useState('')
  const nameField = useRef<HTMLInputElement>(null)
  const [current, former] = [currentBundle(), formerBundles()]
  const take = (bundle: Bundle): void => {
    if (lacksName(bundle)) {
      say('Type your name first, so that your teacher knows whose answers these are.')
      nameField.current?.focus()
    } else {
      download(bundle)
      say(bundle.assignment ? `Nothing is handed in yet: now send ${zipName()} to your teacher.` : '')
    }
  }
  const rename = (name: string): void => {
    settings.set({ name })
    say('')
  }
  return (
    <>
      <h3>{manifest.isHandout ? 'Hand it in' : 'Take it with you'}</h3>
      {manifest.isHandout && <p>This page sends nothing. Download your answers, and send the file to your teacher.</p>}
      <label class="field">
        Name for the file
        <input
          ref={nameField}
          value={settings.value.name}
          placeholder="Your name"
          maxLength={80}
          autocomplete="name"
          aria-required={manifest.isHandout}
          onInput={({ currentTarget }) => rename(currentTarget.value)}
        />
      </label>
      <div class="actions">
        <button
          type="button"
          class="button primary"
          disabled={current.answers.size === 0}
          onClick={() => take(current)}
        >
          <Icon name="download" /> Download {count(current.answers.size, 'answer')}
        </button>
        {!lacksName(current) && <span class="quiet">{zipName()}</span>}
      </div>
      <p class="said" aria-live="polite">
        {said}
      </p>
      {former.length > 0 && <h3>From what was at this address before</h3>}
      {former.map((bundle) => (
        <div class="actions">
          <button type="button" class="button" onClick={() => take(bundle)}>
            <Icon name="download" /> Download {count(bundle.answers.size, 'earlier answer')}
          </button>
          <span class="quiet">{bundle.assignment?.title ?? someOf([...bundle.answers.keys()], 'challenge')}</span>
        </div>
      ))}
    </>
  )
}

function Upload(): JSX.Element {
  const [report, setReport] = useState<string[]>([])
  const onChange = async ({ currentTarget: input }: { currentTarget: HTMLInputElement }): Promise<void> => {
    const file = input.files?.[0]
    if (file) setReport(await loadZip(file).catch((error) => [`Nothing was loaded: ${errorMessage(error)}.`]))
    input.value = ''
  }
  return (
    <>
      <h3>Bring it back</h3>
      <label class="field">
        Load a zip of answers. Any that it replaces can be restored.
        <input type="file" accept=".zip,application/zip" onChange={onChange} />
      </label>
      <div aria-live="polite">
        {report.map((line) => (
          <p>{line}</p>
        ))}
      </div>
    </>
  )
}
