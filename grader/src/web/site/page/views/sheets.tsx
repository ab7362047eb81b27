// The small dialogs.
import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { causeOf } from '../../../../core/base/errors.ts'
import { count } from '../../../../core/base/words.ts'
import { home, manifest } from '../state/course.ts'
import { hashOf } from '../state/link.ts'
import { worksOffline } from '../state/offline.ts'
import { opened, text } from '../state/place.ts'
import { download, loadZip, ownAnswers, zipName } from '../state/transfer.ts'
import { answerTo, replaceAnswer, settings } from '../state/work.ts'
import { CodeBlock } from './code.tsx'
import { closeDialog, Dialog } from './dialog.tsx'
import { Icon } from './icon.tsx'

export function WorkSheet(): JSX.Element {
  const [report, setReport] = useState<string[]>([])
  const { size } = ownAnswers()
  const onChange = async ({ currentTarget: input }: { currentTarget: HTMLInputElement }): Promise<void> => {
    const file = input.files?.[0]
    if (file) setReport(await loadZip(file).catch((error) => [`Nothing was loaded: ${causeOf(error)}.`]))
    input.value = ''
  }
  return (
    <Dialog title="Your work">
      <div class="body">
        <p>
          It is kept in this browser only, and clearing the browser's data erases it.{' '}
          {worksOffline.value && 'This site now works offline too.'}
        </p>
        <h3>{manifest.isHandout ? 'Hand it in' : 'Take it with you'}</h3>
        <label class="field">
          Name for the file
          <input
            value={settings.value.name}
            placeholder="Your name"
            maxLength={80}
            autocomplete="name"
            onInput={({ currentTarget }) => settings.set({ name: currentTarget.value })}
          />
        </label>
        <div class="actions">
          <button type="button" class="button primary" disabled={size === 0} onClick={download}>
            <Icon name="download" /> Download {count(size, 'answer')}
          </button>
          <span class="quiet">{zipName()}</span>
        </div>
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
      </div>
    </Dialog>
  )
}

export function ShareSheet(): JSX.Element {
  const [said, say] = useState('')
  const link = new URL(hashOf({ id: opened.value?.challenge.id ?? '', answer: text.value }), home).href
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link)
      say('Copied.')
    } catch {
      say('The browser would not copy it. Select the link, and copy it yourself.')
    }
  }
  return (
    <Dialog title="Share this answer">
      <div class="body">
        <p>The answer is in the link itself, so nothing is uploaded. Whoever opens it keeps their own work.</p>
        <label class="field">
          Link
          <input readOnly value={link} onFocus={({ currentTarget }) => currentTarget.select()} />
        </label>
        <div class="actions">
          <button type="button" class="button primary" autofocus onClick={copy}>
            Copy the link
          </button>
          <span aria-live="polite">{said}</span>
        </div>
      </div>
    </Dialog>
  )
}

export function EarlierSheet(): JSX.Element {
  const challenge = opened.value?.challenge
  const restore = (earlier: string): void => {
    closeDialog()
    if (challenge) replaceAnswer(challenge, earlier)
  }
  return (
    <Dialog title="Earlier answers">
      <div class="body">
        <p>What a reset, a link or a zip has replaced, the latest first. Restoring one puts today's text here.</p>
        {challenge &&
          answerTo(challenge).value.earlier.map((earlier) => (
            <div class="prose">
              <CodeBlock text={earlier} />
              <button type="button" class="button" onClick={() => restore(earlier)}>
                Restore
              </button>
            </div>
          ))}
      </div>
    </Dialog>
  )
}

const MOD = /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl'
const KEYS = [
  [`${MOD} K`, 'Find a challenge'],
  [`${MOD} Enter`, 'Go to the next challenge, once this one is passed'],
  [`${MOD} I`, 'Show the type at the cursor'],
  ['Ctrl Space', 'Complete a name'],
  ['F8', 'Go to the next mark in the editor'],
  [`${MOD} /`, 'Comment out a line'],
  [`${MOD} ]`, 'Indent a line'],
  ['Tab', 'Leave the editor'],
  ['← ↑ ↓ →', 'Walk the trace'],
]

export function KeysSheet(): JSX.Element {
  return (
    <Dialog title="Keys">
      <div class="body">
        <dl class="keys">
          {KEYS.map(([keys = '', effect]) => (
            <>
              <dt>
                {keys.split(' ').map((key) => (
                  <kbd>{key}</kbd>
                ))}
              </dt>
              <dd>{effect}</dd>
            </>
          ))}
        </dl>
        <p class="quiet">
          Made with typedrill. Nothing that you type leaves this browser. <a href="licences.txt">Licences</a>
        </p>
      </div>
    </Dialog>
  )
}
