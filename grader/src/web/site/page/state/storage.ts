// Each record has a key of its own, so that two tabs never write over each other's work on different things.
import { type Signal, signal } from '@preact/signals'
import * as v from 'valibot'
import { storagePrefix } from '../../scope.ts'
import { home } from './course.ts'

const FORMAT_VERSION = 1
const SET_ASIDE = ':set-aside-'
const prefix = storagePrefix(home)

export const STORAGE_TROUBLES = {
  full: "This browser's storage is full, so your work is not being saved.",
  refused: 'This browser refuses storage to the page, so your work is not being saved.',
}

/** Why work is not being kept, while it is not. */
export const storageTrouble = signal<keyof typeof STORAGE_TROUBLES | undefined>()
/** Set once a record has been met that is damaged, or from a newer build. */
export const hasUnreadable = signal(false)

const rereaders = new Map<string, () => void>()
/** What the browser would not take, by key. It is offered again with every later change. */
const unsaved = new Map<string, { area: Area; text: string }>()
const unreadable = new Map<string, string>()

/** A record in `sessionStorage` is one tab's own. */
type Area = 'localStorage' | 'sessionStorage'

export interface Stored<Value> {
  readonly value: Value
  set(changes: Partial<Value>): void
}

/** A record that is kept in the browser, and follows other tabs. Reading `value` subscribes, as with a signal. */
export function stored<Value extends object>(
  name: string,
  schema: v.GenericSchema<unknown, Value>,
  blank: Value,
  area: Area = 'localStorage',
): Stored<Value> {
  const key = prefix + name
  const read = (): Value => {
    const text = attempt(() => window[area].getItem(key))
    unreadable.delete(key)
    if (text === null || text === undefined) return blank
    try {
      const { formatVersion, ...fields } = JSON.parse(text)
      if (formatVersion === FORMAT_VERSION) return v.parse(schema, fields)
    } catch {}
    unreadable.set(key, text)
    queueMicrotask(() => (hasUnreadable.value = true))
    return blank
  }
  const current: Signal<Value> = signal(read())
  rereaders.set(key, () => {
    if (!unsaved.has(key)) current.value = read()
  })
  return {
    get value() {
      return current.value
    },
    set(changes) {
      const next = { ...current.peek(), ...changes }
      const old = unreadable.get(key)
      if (old !== undefined) unsaved.set(key + SET_ASIDE + Date.now(), { area, text: old })
      unreadable.delete(key)
      unsaved.set(key, { area, text: JSON.stringify({ formatVersion: FORMAT_VERSION, ...next }) })
      save()
      current.value = next
    },
  }
}

/** A record of one kind for each id. */
export function storedById<Value extends object>(
  kind: string,
  schema: v.GenericSchema<unknown, Value>,
  blank: NoInfer<Value>,
): (owner: { id: string }) => Stored<Value> {
  const records = new Map<string, Stored<Value>>()
  return ({ id }) => {
    const record = records.get(id) ?? stored(`${kind}:${id}`, schema, blank)
    records.set(id, record)
    return record
  }
}

/** The ids that the browser holds a record of this kind for, from any build of the site. */
export function storedIds(kind: string): string[] {
  const start = `${prefix}${kind}:`
  const keys = (attempt(() => Object.keys(localStorage)) ?? []).filter((key) => !key.includes(SET_ASIDE))
  return keys.flatMap((key) => (key.startsWith(start) ? [key.slice(start.length)] : [])).sort()
}

function save(): void {
  // In order, so that a record is never replaced before its copy is safe.
  for (const [key, { area, text }] of unsaved) {
    const isSaved = attempt(() => {
      window[area].setItem(key, text)
      return true
    })
    if (isSaved) unsaved.delete(key)
    else if (key.includes(SET_ASIDE)) return
  }
  if (unsaved.size === 0) storageTrouble.value = undefined
}

function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use()
  } catch (error) {
    const trouble = error instanceof DOMException && /quota/i.test(error.name) ? 'full' : 'refused'
    // A read may be part of a render, which must not change a signal.
    queueMicrotask(() => (storageTrouble.value = trouble))
    return undefined
  }
}

export function hasUnsavedAnswers(): boolean {
  return [...unsaved.keys()].some((key) => key.startsWith(`${prefix}answer:`))
}

function rereadAll(): void {
  for (const reread of rereaders.values()) reread()
}

addEventListener('storage', ({ key }) => (key === null ? rereadAll() : rereaders.get(key)?.()))
// A page that the back button restores has heard nothing in the meantime.
addEventListener('pageshow', ({ persisted }) => persisted && rereadAll())
addEventListener('beforeunload', (event) => hasUnsavedAnswers() && event.preventDefault())
