// The learner's history. It is in IndexedDB, and not in localStorage, so that it can never take the answers' room.
// Each write is a new record of a few lines, so two tabs cannot write over each other, nor over a damaged record.
import { signal } from '@preact/signals'
import { createStore, promisifyRequest, values } from 'idb-keyval'
import {
  type History,
  type HistoryEvent,
  historyText,
  mergeHistories,
  missingFrom,
  NO_HISTORY,
  parseHistory,
} from '../../../../core/learning/history.ts'
import { cacheName } from '../../scope.ts'
import { home } from './course.ts'

/** How long a store that does not answer may keep the first task from the screen. */
const PATIENCE_MS = 1500

export const ownHistory = signal<History>(NO_HISTORY)
export const isHistoryUnsaved = signal(false)
export const isHistoryDamaged = signal(false)

const store = createStore(cacheName(home), 'history')
const tabs = new BroadcastChannel(cacheName(home))
/** What the browser would not take. It is offered again with every later write. */
let refused = ''

export const historyRead: Promise<unknown> = Promise.race([
  read(),
  new Promise((done) => setTimeout(done, PATIENCE_MS)),
])

export function addEvents(events: readonly HistoryEvent[]): void {
  if (events.length > 0) addHistory({ events, foreign: [] })
}

/** Adds what another history has and this one lacks. Gives the number of new lines. */
export function addHistory(other: History): number {
  const added = missingFrom(ownHistory.peek(), other)
  const text = historyText(added)
  if (text !== '') {
    remember(added)
    tabs.postMessage(text)
    write(text)
  }
  return added.events.length + added.foreign.length
}

function remember(more: History): void {
  ownHistory.value = mergeHistories(ownHistory.peek(), more)
}

async function read(): Promise<void> {
  try {
    const records = await values<unknown>(store)
    const { history, damaged } = parseHistory(records.map(String).join('\n'))
    remember(history)
    isHistoryDamaged.value = damaged > 0
  } catch {
    isHistoryUnsaved.value = true
  }
}

async function write(lines: string): Promise<void> {
  const text = refused + lines
  refused = ''
  try {
    await store('readwrite', (records) => {
      records.add(text, `${new Date().toISOString()} ${Math.random()}`)
      // At once, since the tab may be closing.
      records.transaction.commit()
      return promisifyRequest(records.transaction)
    })
  } catch {
    refused += text
  }
  isHistoryUnsaved.value = refused !== ''
}

tabs.onmessage = ({ data }: MessageEvent<string>): void => remember(parseHistory(data).history)
// A page that the back button restores has heard nothing in the meantime.
addEventListener('pageshow', ({ persisted }) => persisted && read())
