// Where a learner is in the course, and where to go on. Every "Next" is a view of this.
import type { Status } from '../model/result.ts'
import { eventsOf, type History, type HistoryEvent, type Placement, timeOf } from './history.ts'

/** An unfinished challenge counts as left behind once this many others have been passed since. */
const LEFT_BEHIND_AFTER = 3

export interface Listed {
  id: string
  track: string
}

/** How a learner stands. Each host has its own kind of challenge, and gets the same kind back. */
export interface Progress<Entry extends Listed = Listed> {
  /** In course order. It may be a part of the course. */
  challenges: readonly Entry[]
  history: History
  /** Undefined for an answer that has not been checked yet. */
  statusOf(challenge: Entry): Status | undefined
  /** When an answer that is not the starter was last changed, on a host that knows. */
  editedAt?(challenge: Entry): number | undefined
}

export function placementIn(history: History): (HistoryEvent & Placement) | undefined {
  return eventsOf(history, 'placement').at(-1)
}

/** The tracks that the latest placement has put behind the learner. */
export function skippedTracks(history: History): ReadonlySet<string> {
  return new Set(placementIn(history)?.skipped)
}

/**
 * The challenge to do now: the latest that is unfinished, or else the one that follows the latest work or starts
 * the placement's track. With `after`, the one that follows that. Undefined when there is none left to pass.
 */
export function nextChallenge<Entry extends Listed>(progress: Progress<Entry>, after?: Entry): Entry | undefined {
  const { challenges, history, statusOf } = progress
  const isOpen = (one: Entry): boolean => statusOf(one) !== 'passed'
  const skipped = skippedTracks(history)
  if (after) {
    // A challenge that is only open, and has not been worked on, does not keep the learner in a skipped track.
    const isWorkedOn = latestWorkFirst({ ...progress, challenges: [after] }).length > 0
    return following(challenges, after, skipped, isWorkedOn).find(isOpen)
  }

  const work = latestWorkFirst(progress)
  const unfinished = work.slice(0, LEFT_BEHIND_AFTER).find(isOpen)
  if (unfinished) return unfinished
  if (work[0]) return following(challenges, work[0], skipped, true).find(isOpen)
  const open = challenges.filter(isOpen)
  const isBegun = (one: Entry): boolean => (statusOf(one) ?? 'unattempted') !== 'unattempted'
  const ahead = open.filter(({ track }) => !skipped.has(track))
  return (placementIn(history) ? ahead[0] : open.find(isBegun)) ?? open[0]
}

/** The challenge that a command without an id is about: the one worked on last, passed or not, or else the next. */
export function challengeInHand<Entry extends Listed>(progress: Progress<Entry>): Entry | undefined {
  return latestWorkFirst(progress)[0] ?? nextChallenge(progress)
}

/** The challenges that were edited, attempted or helped with since the placement. */
function latestWorkFirst<Entry extends Listed>({ challenges, history, statusOf, editedAt }: Progress<Entry>): Entry[] {
  const latest = new Map<string, HistoryEvent>()
  for (const event of history.events) if (event.kind === 'attempt' || event.kind === 'hint') latest.set(event.id, event)
  const placement = placementIn(history)
  const since = placement ? timeOf(placement) : 0
  const worked = challenges.flatMap((challenge) => {
    const event = latest.get(challenge.id)
    const isStarter = statusOf(challenge) === 'unattempted'
    // A reset has undone the attempts at a starter.
    const recorded = event && (event.kind === 'hint' || !isStarter) ? timeOf(event) : 0
    const time = Math.max(recorded, Math.floor((isStarter ? 0 : editedAt?.(challenge)) ?? 0))
    return time > since ? [{ challenge, time }] : []
  })
  // Of those written in the same instant, as by a checkout, the furthest counts as the latest.
  return worked
    .reverse()
    .sort((a, b) => b.time - a.time)
    .map(({ challenge }) => challenge)
}

/** The others: onwards, then back a track at a time, so that the end of a hard track does not lead to the first easy one. */
function following<Entry extends Listed>(
  challenges: readonly Entry[],
  from: Entry,
  skipped: ReadonlySet<string>,
  staysInTrack: boolean,
): Entry[] {
  const at = challenges.indexOf(from)
  const earlier = challenges.slice(0, Math.max(at, 0))
  const tracks = [...new Set(earlier.map(({ track }) => track))].reverse()
  const others = [...challenges.slice(at + 1), ...tracks.flatMap((id) => earlier.filter(({ track }) => track === id))]
  const isSkipped = ({ track }: Entry): boolean => skipped.has(track) && !(staysInTrack && track === from.track)
  return [...others.filter((one) => !isSkipped(one)), ...others.filter(isSkipped)]
}
