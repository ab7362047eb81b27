// The small dialogs.
import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { home } from '../state/course.ts'
import { hashOf } from '../state/link.ts'
import { opened, text } from '../state/place.ts'
import { hasDrills } from '../state/progress.ts'
import { answerTo, replaceAnswer } from '../state/work.ts'
import { CodeBlock } from './code.tsx'
import { closeDialog, Dialog } from './dialog.tsx'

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
        <p>
          What a reset, a link, a zip or a folder has replaced, and your changes to shared answers, the latest first.
          Restoring one puts today's text here.
        </p>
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
  ['Ctrl Space', 'List the names that fit here'],
  ['Shift Enter', 'Start a line with the same indentation'],
  ['F8', 'Go to the next mark in the editor'],
  [`${MOD} /`, 'Comment out a line'],
  [`${MOD} ]`, 'Indent a line'],
  ['Tab', 'Take a name from the list, or else leave the editor'],
  ['← ↑ ↓ →', 'Walk the trace'],
  ...(hasDrills ? [['1 2 3 4', 'Reply to a reading question']] : []),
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
