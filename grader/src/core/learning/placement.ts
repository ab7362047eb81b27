// Placement keeps no state but the history, so one that was left midway goes on where it stopped.
import { tokensOf } from '../inspect/tokens.ts'
import {
  eventOf,
  eventsOf,
  type History,
  type HistoryEvent,
  NO_HISTORY,
  type Placement,
  type Reply,
  timeOf,
} from './history.ts'
import { estimateLevel } from './level.ts'
import type { Listed } from './next.ts'
import { listingOf, type Question, type QuestionSource, type ReadQuestion } from './question.ts'
import { lineCount, withNeutralNames } from './shown-code.ts'
import { shuffled } from './shuffle.ts'
import { type FingerprintSource, spoilerTest } from './spoilers.ts'

/** Older replies no longer say what the learner knows. */
const RESUMED_WITHIN_MS = 24 * 3600 * 1000
/** Each challenge that is looked at may cost a compile. */
const LOOKS = 4
const SHORT_LINES = 14
const ENOUGH_CHOICES = 4

export type PlacementStep =
  /** `number` counts from 1. Add the reply's `eventOfChoice` to the history, and ask for the next step. */
  | { kind: 'ask'; question: ReadQuestion; number: number }
  /** Add `event` to the history. */
  | { kind: 'placed'; event: HistoryEvent & Placement; right: number; asked: number }
  /** The suite has one track, or no known mistakes. */
  | { kind: 'no-questions' }

/** The replies of a placement that is under way. */
export function placementReplies(history: History, now: number = Date.now()): Reply[] {
  // One from a clock that is ahead would come after every reply, and the questions would never end.
  const since = history.events.findLastIndex((event) => event.kind === 'placement' && timeOf(event) <= now) + 1
  const replies = eventsOf({ ...history, events: history.events.slice(since) }, 'reply')
  return replies.filter((reply) => reply.during === 'place' && now - timeOf(reply) < RESUMED_WITHIN_MS)
}

/** What to do now. `challenges` is the whole course in order, and only a few of them are asked for their questions. */
export async function placementStep<Entry extends Listed>(
  challenges: readonly Entry[],
  history: History,
  questionsOf: QuestionSource<Entry>,
  now: number = Date.now(),
  fingerprintsOf?: FingerprintSource<Entry>,
): Promise<PlacementStep> {
  const tracks = tracksOf(challenges)
  const replies = placementReplies(history, now).flatMap((reply) => {
    const challenge = challenges.find(({ id }) => id === reply.id)
    return challenge ? [{ ...reply, track: tracks.indexOf(challenge.track) }] : []
  })
  const { start, toAsk } = estimateLevel(tracks.length, replies)
  // A learner who is placed again gets other questions.
  const round = eventsOf(history, 'placement').length
  const spoils = spoilerTest(challenges, fingerprintsOf)
  const showable = async (challenge: Entry): Promise<ReadQuestion[]> =>
    forPlacement(await questionsOf(challenge)).filter((question) => spoils(question).length === 0)
  for (const track of tracks.length > 1 ? toAsk : []) {
    const unasked = challenges.filter((one) => one.track === tracks[track] && !replies.some(({ id }) => id === one.id))
    const question = await bestAmong(inTurn(unasked, round), showable, round)
    if (question) return { kind: 'ask', question, number: replies.length + 1 }
  }
  if (replies.length === 0) return { kind: 'no-questions' }
  const right = replies.filter(({ isRight }) => isRight).length
  return {
    kind: 'placed',
    event: placementAt(challenges, tracks[start] ?? '', now, history),
    right,
    asked: replies.length,
  }
}

/** The event that makes a track the place to start. It marks nothing as passed, and comes after all of `history`. */
export function placementAt(
  challenges: readonly Listed[],
  track: string,
  now: number = Date.now(),
  history: History = NO_HISTORY,
): HistoryEvent & Placement {
  const tracks = tracksOf(challenges)
  const skipped = tracks.slice(0, Math.max(0, tracks.indexOf(track)))
  const last = history.events.at(-1)
  return eventOf({ kind: 'placement', track, skipped }, Math.max(now, last ? timeOf(last) : 0)) as HistoryEvent &
    Placement
}

/**
 * Those that a placement may show, as it shows them. The challenge may be one that the learner has yet to solve, so the
 * code is never a right answer, and has neither its own name nor the advice that would mend it.
 */
export function forPlacement(questions: readonly Question[]): ReadQuestion[] {
  return questions.flatMap((question) => {
    const neutral = question.form === 'read' && question.mistake && withNeutralNames(question)
    if (!neutral) return []
    const { mistake: _mistake, ...shown } = neutral
    return [{ ...shown, choices: neutral.choices.map(({ type }) => ({ type })) }]
  })
}

async function bestAmong<Entry>(
  challenges: readonly Entry[],
  questionsOf: (challenge: Entry) => Promise<ReadQuestion[]>,
  round: number,
): Promise<ReadQuestion | undefined> {
  const found: ReadQuestion[] = []
  for (const [at, challenge] of challenges.entries()) {
    found.push(...(await questionsOf(challenge)))
    if (found.some((one) => worthOf(one) >= ENOUGH_CHOICES) || (at + 1 >= LOOKS && found.length > 0)) break
  }
  return shuffled(found, ({ key }) => `${round} ${key}`).sort((a, b) => worthOf(b) - worthOf(a))[0]
}

/**
 * More choices leave less to luck, and short code takes less time. But code with no test and no mapping, such as
 * `Uppercase<S>`, can be read by someone who does not know its track.
 */
function worthOf(question: ReadQuestion): number {
  const isPlain = !tokensOf(question.code).some(({ text }) => /^(\?|in|function|class)$/.test(text))
  const excess = Math.max(0, lineCount(listingOf(question)) - SHORT_LINES) / SHORT_LINES
  return question.choices.length - excess - (isPlain ? 1.5 : 0)
}

/** A track's first few challenges are warm-ups, which say little of whether it can be skipped. They come last. */
function inTurn<Entry extends Listed>(challenges: readonly Entry[], round: number): Entry[] {
  const warmUps = Math.floor(challenges.length / 4)
  return [challenges.slice(warmUps), challenges.slice(0, warmUps)].flatMap((part) =>
    shuffled(part, ({ id }) => `${round} ${id}`),
  )
}

function tracksOf(challenges: readonly Listed[]): string[] {
  return [...new Set(challenges.map(({ track }) => track))]
}
