// An answer from a link. Edits to it never touch the reader's own answer, and end up among their earlier ones.
import { signal } from '@preact/signals'
import * as v from 'valibot'
import type { SiteChallenge } from '../../content.ts'
import { stored } from './storage.ts'
import { keepEarlier } from './work.ts'

/** Its text, with any edits, while one is open. */
export const shared = signal<string | undefined>()

/** What a reload of this tab needs. `link` is the hash that was edited, and `kept` the edit that is under Earlier. */
const draft = stored(
  'shared',
  v.object({ link: v.string(), text: v.string(), kept: v.string() }),
  { link: '', text: '', kept: '' },
  'sessionStorage',
)

let open: { challenge: SiteChallenge; link: string; original: string } | undefined

/** Opens the answer that a link carries, or with none, the reader's own. Gives whether edits to another were kept. */
export function openShared(challenge: SiteChallenge, link: string, original: string | undefined): boolean {
  const wereEditsKept = open?.link !== link && keepSharedEdits()
  if (draft.value.link !== link && draft.value.link !== '') draft.set({ link: '', text: '', kept: '' })
  open = original === undefined ? undefined : { challenge, link, original }
  shared.value = open && draft.value.link === link ? draft.value.text : original
  return wereEditsKept
}

export function editShared(text: string): void {
  if (open) draft.set({ link: open.link, text })
  shared.value = text
}

/** Puts the edited text under Earlier, in place of the last version of it. Gives whether there was any to keep. */
export function keepSharedEdits(): boolean {
  const text = shared.peek()
  if (!open || text === undefined || text === open.original) return false
  const isKept = keepEarlier(open.challenge, text, draft.value.kept)
  if (isKept) draft.set({ kept: text })
  return isKept
}

// A phone gives no later word that a tab is closing.
document.addEventListener('visibilitychange', () => document.hidden && keepSharedEdits())
addEventListener('pagehide', keepSharedEdits)
