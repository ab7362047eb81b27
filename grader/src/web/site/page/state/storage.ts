// Each record has a key of its own, so that two tabs never write over each other's work on different things.
import { type Signal, signal } from '@preact/signals'
import * as v from 'valibot'
import { storagePrefix } from '../../scope.ts'
import { home } from './course.ts'

const FORMAT_VERSION = 1
const prefix = storagePrefix(home)

/** Why work is not being kept, while it is not. */
export const storageTrouble = signal<'full' | 'refused' | undefined>()
/** Set once a record has been met that is damaged, or from a newer build. */
export const hasUnreadable = signal(false)

const rereaders = new Map<string, () => void>()
/** What the browser would not take, by key. It is offered again with every later change. */
const unsaved = new Map<string, string>()
const unreadable = new Map<string, string>()

export interface Stored<Value> {
  readonly value: Value
  set(changes: Partial<Value>): void
}

/** A record that is kept in the browser, and follows other tabs. Reading `value` subscribes, as with a signal. */
export function stored<Value extends object>(
  name: string,
  schema: v.GenericSchema<unknown, Value>,
  blank: Value,
): Stored<Value> {
  const key = prefix + name
  const read = (): Value => {
    const text = attempt(() => localStorage.getItem(key))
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
      if (old !== undefined) unsaved.set(`${key}:set-aside-${Date.now()}`, old)
      unreadable.delete(key)
      unsaved.set(key, JSON.stringify({ formatVersion: FORMAT_VERSION, ...next }))
      save()
      current.value = next
    },
  }
}

function save(): void {
  // In order, so that a record is never replaced before its copy is safe.
  for (const [key, text] of unsaved) {
    const isSaved = attempt(() => {
      localStorage.setItem(key, text)
      return true
    })
    if (isSaved) unsaved.delete(key)
    else if (key.includes(':set-aside-')) return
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
