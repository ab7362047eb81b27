// What a verdict or a hint adds to a history.
import crc32 from 'crc-32'
import { normalizedTokens } from '../inspect/tokens.ts'
import type { ChallengeResult } from '../model/result.ts'
import { type Attempt, eventOf, eventsOf, type History, type HistoryEvent, type Slip, timeOf } from './history.ts'

/** The same for two answers that differ only in comments and formatting. */
export function checksumOf(text: string): string {
  return (crc32.str(normalizedTokens(text)) >>> 0).toString(16).padStart(8, '0')
}

/** The status that this very answer had when it was last graded. */
export function recordedStatus(history: History, id: string, text: string): Attempt['status'] | undefined {
  const attempts = attemptsAt(history, id)
  const answer = attempts.length > 0 && checksumOf(text)
  return attempts.findLast((one) => one.answer === answer)?.status
}

export function attemptsAt(history: History, id: string): (HistoryEvent & Attempt)[] {
  return eventsOf(history, 'attempt').filter((one) => one.id === id)
}

/**
 * The events that a result adds: none for a starter, or for an answer that is already on record. So it can be asked
 * again when the advice and the causes have come. `writtenAt` is when the answer was saved, if that was before now.
 */
export function eventsOfResult(
  history: History,
  text: string,
  { id, status, mistake, causes }: Pick<ChallengeResult, 'id' | 'status' | 'mistake' | 'causes'>,
  now: number = Date.now(),
  writtenAt: number = now,
): HistoryEvent[] {
  if (status === 'unattempted') return []
  const answer = checksumOf(text)
  const attempts = attemptsAt(history, id)
  const last = attempts.at(-1)
  // An editor's unsaved text may have been recorded since the file was, which does not make the file new.
  const same = attempts.findLast(
    (one) => one.answer === answer && one.status === status && (one === last || timeOf(one) >= Math.floor(writtenAt)),
  )
  const isNew = same === undefined
  // A file that was put back from a backup has an old time, and a clock may have been set back.
  const earliest = last ? timeOf(last) + 1 : 0
  const time = same ? timeOf(same) : Math.max(earliest, writtenAt >= earliest ? Math.min(writtenAt, now) : now)
  const known = isNew ? [] : eventsOf(history, 'slip').filter((one) => one.id === id && timeOf(one) === time)
  const cause = causes?.[0]?.kind
  const found: Pick<Slip, 'cause' | 'mistake'> = {
    ...(cause && !known.some((one) => one.cause) ? { cause } : {}),
    ...(mistake && !known.some((one) => one.mistake) ? { mistake } : {}),
  }
  return [
    ...(isNew ? [eventOf({ kind: 'attempt', id, status, answer }, time)] : []),
    ...(found.cause || found.mistake ? [eventOf({ kind: 'slip', id, answer, ...found }, time)] : []),
  ]
}

/** None for a hint that is read again with nothing done in between. */
export function eventsOfHint(history: History, id: string, number: number, now: number = Date.now()): HistoryEvent[] {
  const since = history.events.findLastIndex((event) => event.kind !== 'hint' || event.id !== id) + 1
  const isRepeat = history.events.slice(since).some((event) => event.kind === 'hint' && event.number === number)
  return isRepeat ? [] : [eventOf({ kind: 'hint', id, number }, now)]
}
