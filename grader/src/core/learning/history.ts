// What a learner has done, as lines of JSON. docs/drills.md describes the format.
import * as v from 'valibot'
import { decodeText } from '../base/decode.ts'
import { compareText } from '../base/words.ts'

/** From the root of a clone, a workspace or the site's zip. */
export const HISTORY_FILE = '.typedrill/history.jsonl'

const FORMAT_VERSION = 1
const LINE_START = '{"formatVersion":'

interface Stamped {
  formatVersion: typeof FORMAT_VERSION
  /** An ISO 8601 time. */
  at: string
}

/** A verdict on a changed answer. A pass is an attempt whose status is `passed`. */
export interface Attempt {
  kind: 'attempt'
  id: string
  status: 'passed' | 'failed' | 'error' | 'rejected' | 'over-limit'
  /** A checksum that tells one answer from another. The text itself is not kept. */
  answer: string
}

/** What was wrong with an attempt: the kind of its best cause, or the known mistake that it makes. */
export interface Slip {
  kind: 'slip'
  id: string
  answer: string
  cause?: string
  mistake?: string
}

export interface HintTaken {
  kind: 'hint'
  id: string
  /** From 1. */
  number: number
}

export interface Placement {
  kind: 'placement'
  /** The track to start at. */
  track: string
  /** The tracks before it. */
  skipped: string[]
}

export interface Reply {
  kind: 'reply'
  during: 'place' | 'drill'
  /** The challenge that the question was made from. */
  id: string
  form: 'read' | 'mend' | 'write'
  /** The question's own key. */
  question: string
  isRight: boolean
  /** How many a reading question had. */
  choices?: number
  /** The known mistake that gives the wrong choice that was taken, or that was not mended. */
  mistake?: string
}

export type Happening = Attempt | Slip | HintTaken | Placement | Reply
export type HistoryEvent = Stamped & Happening

export interface History {
  /** The oldest first, with no duplicates. */
  events: readonly HistoryEvent[]
  /** Lines of a later version or of an unknown kind. They mean nothing here, and are written back as they are. */
  foreign: readonly string[]
}

export const NO_HISTORY: History = { events: [], foreign: [] }

const ANY_LINE = v.looseObject({ formatVersion: v.pipe(v.number(), v.integer(), v.minValue(1)) })
const at = v.pipe(
  v.string(),
  v.check((text) => /^\d{4}-/.test(text) && !Number.isNaN(Date.parse(text))),
)
const [id, answer, word] = [v.string(), v.string(), v.optional(v.string())]
/** Loose, so that a field that a later release adds is kept. */
const KINDS: Record<Happening['kind'], v.GenericSchema> = {
  attempt: v.looseObject({
    at,
    id,
    status: v.picklist(['passed', 'failed', 'error', 'rejected', 'over-limit']),
    answer,
  }),
  slip: v.looseObject({ at, id, answer, cause: word, mistake: word }),
  hint: v.looseObject({ at, id, number: v.number() }),
  placement: v.looseObject({ at, track: v.string(), skipped: v.array(v.string()) }),
  reply: v.looseObject({
    at,
    id,
    during: v.picklist(['place', 'drill']),
    form: v.picklist(['read', 'mend', 'write']),
    question: v.string(),
    isRight: v.boolean(),
    choices: v.optional(v.number()),
    mistake: word,
  }),
}

/** `time` is in milliseconds since 1970. */
export function eventOf(happening: Happening, time: number = Date.now()): HistoryEvent {
  return { formatVersion: FORMAT_VERSION, at: new Date(time).toISOString(), ...happening }
}

export function timeOf({ at }: HistoryEvent): number {
  return Date.parse(at)
}

export function eventsOf<Kind extends Happening['kind']>(
  { events }: History,
  kind: Kind,
): Extract<HistoryEvent, { kind: Kind }>[] {
  return events.filter((event): event is Extract<HistoryEvent, { kind: Kind }> => event.kind === kind)
}

/** Reads a history's text, or its bytes in any encoding. It never throws: `damaged` counts the lines that are lost. */
export function parseHistory(content: string | Uint8Array): { history: History; damaged: number } {
  const events: HistoryEvent[] = []
  const foreign: string[] = []
  let damaged = 0
  for (const whole of textOf(content).split(/[\r\n]+/)) {
    let line = whole.trim()
    if (line === '') continue
    let value = jsonIn(line)
    const isWhole = value !== undefined
    if (!isWhole) {
      // A write that was cut short may have a whole line after it.
      line = line.slice(Math.max(0, line.lastIndexOf(LINE_START)))
      value = jsonIn(line)
    }
    const sort = sortOf(value)
    if (sort === 'event') events.push(value as HistoryEvent)
    if (sort === 'foreign') foreign.push(line)
    if (sort === 'damaged' || !isWhole) damaged++
  }
  return { history: mergeHistories({ events, foreign }), damaged }
}

/** Every line ends in a line break, so one text can be appended to another. */
export function historyText({ events, foreign }: History): string {
  return [...events.map((event) => JSON.stringify(event)), ...foreign].map((line) => `${line}\n`).join('')
}

/** All that any of them holds, once. */
export function mergeHistories(...histories: readonly History[]): History {
  const events = new Map(histories.flatMap((one) => one.events).map((event) => [identityOf(event), event]))
  return {
    events: [...events.values()].sort((a, b) => timeOf(a) - timeOf(b)),
    foreign: [...new Set(histories.flatMap((one) => one.foreign))],
  }
}

export function withEvents(history: History, events: readonly HistoryEvent[]): History {
  return mergeHistories(history, { events, foreign: [] })
}

/** What `other` would add to `own`. */
export function missingFrom(own: History, other: History): History {
  const known = new Set([...own.events.map(identityOf), ...own.foreign])
  const { events, foreign } = mergeHistories(other)
  return {
    events: events.filter((event) => !known.has(identityOf(event))),
    foreign: foreign.filter((line) => !known.has(line)),
  }
}

/** The same for two lines that differ only in the order of their fields. */
function identityOf(event: HistoryEvent): string {
  const fields = Object.entries(event).filter(([, value]) => value !== undefined)
  return JSON.stringify(fields.sort(([a], [b]) => compareText(a, b)))
}

function sortOf(value: unknown): 'event' | 'foreign' | 'damaged' {
  if (!v.is(ANY_LINE, value)) return 'damaged'
  if (value.formatVersion > FORMAT_VERSION) return 'foreign'
  if (typeof value.kind !== 'string') return 'damaged'
  if (!Object.hasOwn(KINDS, value.kind)) return 'foreign'
  return v.is(KINDS[value.kind as Happening['kind']], value) ? 'event' : 'damaged'
}

function jsonIn(line: string): unknown {
  try {
    return JSON.parse(line)
  } catch {
    return undefined
  }
}

function textOf(content: string | Uint8Array): string {
  if (typeof content === 'string') return content
  const decoded = decodeText(content)
  // Good lines may lie among binary rubbish, or in a part that a shell appended as UTF-16.
  const text = 'text' in decoded ? decoded.text : new TextDecoder().decode(content)
  return text.replaceAll('\0', '')
}
