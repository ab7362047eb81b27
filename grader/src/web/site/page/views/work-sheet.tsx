import type { JSX } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { errorMessage } from '../../../../core/base/errors.ts'
import { count, someOf } from '../../../../core/base/words.ts'
import { type Bundle, currentBundle, formerBundles } from '../state/bundles.ts'
import { manifest } from '../state/course.ts'
import { isHistoryDamaged, isHistoryUnsaved, ownHistory } from '../state/history.ts'
import { worksOffline } from '../state/offline.ts'
import { recorder } from '../state/recording.ts'
import { download, includesHistory, lacksName, zipName } from '../state/transfer.ts'
import type { Source } from '../state/unpack.ts'
import { settings } from '../state/work.ts'
import { Dialog } from './dialog.tsx'
import { Icon } from './icon.tsx'
import { NextLink } from './next-link.tsx'

export function WorkSheet(): JSX.Element {
  // So that the sheet shows all that a download would have.
  useLayoutEffect(() => recorder.flush(), [])
  return (
    <Dialog title="Your work">
      <div class="body">
        <p>
          It is kept in this browser only, and clearing the browser's data erases it.{' '}
          {worksOffline.value && 'This site now works offline too.'}
        </p>
        {isHistoryUnsaved.value && <p>This browser is not saving your history. No answer or score depends on it.</p>}
        {isHistoryDamaged.value && (
          <p>Part of your history is damaged, and is left out. No answer or score depends on it.</p>
        )}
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
  const hasHistory = includesHistory.value && ownHistory.value.events.length > 0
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
      <label class="option">
        <input
          type="checkbox"
          checked={includesHistory.value}
          onChange={({ currentTarget }) => (includesHistory.value = currentTarget.checked)}
        />
        <span>
          Include my history of attempts, slips, hints and drills.{' '}
          <span class="quiet">Whoever gets the file can read it, and marking does not need it.</span>
        </span>
      </label>
      <div class="actions">
        <button
          type="button"
          class="button primary"
          disabled={current.answers.size === 0 && !hasHistory}
          onClick={() => take(current)}
        >
          <Icon name="download" /> Download {count(current.answers.size, 'answer')}
          {hasHistory && ' and my history'}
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
  const [report, setReport] = useState({ isLoaded: false, lines: [] as string[] })
  const onChange = async ({ currentTarget: input }: { currentTarget: HTMLInputElement }): Promise<void> => {
    const [first, ...others] = input.files ?? []
    if (!first) return
    setReport({ isLoaded: false, lines: ['Loading…'] })
    try {
      const source: Source = input.webkitdirectory
        ? { name: first.webkitRelativePath.replace(/\/.*/s, ''), files: [first, ...others] }
        : { name: first.name, zip: new Uint8Array(await first.arrayBuffer()) }
      const { importWork } = await import('../state/import.ts').catch(() => {
        throw new Error('this part of the site did not arrive. Reload the page, and try again')
      })
      setReport(await importWork(source))
    } catch (error) {
      setReport({ isLoaded: false, lines: [`Nothing was loaded: ${errorMessage(error)}.`] })
    }
    input.value = ''
  }
  return (
    <>
      <h3>Bring it back</h3>
      <p>
        From another browser, a clone or a workspace. Nothing leaves this browser, and any answer that is replaced can
        be restored.
      </p>
      <label class="field">
        Load a zip
        <input type="file" accept=".zip,application/zip" onChange={onChange} />
      </label>
      <label class="field">
        Load a folder
        <input type="file" ref={(input) => input?.setAttribute('webkitdirectory', '')} onChange={onChange} />
      </label>
      <div aria-live="polite">
        {report.lines.map((line) => (
          <p>{line}</p>
        ))}
      </div>
      {report.isLoaded && (
        <div class="actions">
          <NextLink />
        </div>
      )}
    </>
  )
}
