// When each challenge is due for a drill. FSRS works it out afresh from the history, so nothing else is stored.
import { type Card, createEmptyCard, fsrs, type Grade, Rating } from 'ts-fsrs'
import { type History, type HistoryEvent, timeOf } from './history.ts'

/** What happens this close together is one review, with the worst of its ratings. */
const SITTING_MS = 12 * 3600 * 1000

/** Drills are days apart, so FSRS's steps of a few minutes are left out. */
const scheduler = fsrs({ enable_short_term: false })

/** What the history says of how well a challenge is known. */
export interface Recall {
  /** In milliseconds since 1970. Undefined if it was never passed or drilled. */
  due: number | undefined
  /** The chance that it is still remembered. */
  chance: number
  /** How many slips and wrong replies there have been since it was last drilled with none. */
  slips: number
  /** The known mistakes among those, the latest first. */
  mistakes: string[]
}

/** By challenge id. */
export function recallOf(history: History, now: number = Date.now()): (id: string) => Recall {
  const byId = new Map<string, HistoryEvent[]>()
  for (const event of history.events) {
    if (event.kind === 'placement' || (event.kind === 'reply' && event.during === 'place')) continue
    byId.set(event.id, byId.get(event.id) ?? [])
    byId.get(event.id)?.push(event)
  }
  return (id) => recallFrom(byId.get(id) ?? [], now)
}

function recallFrom(events: readonly HistoryEvent[], now: number): Recall {
  const reviews: { time: number; rating: Grade; isDrill: boolean; end: number }[] = []
  let hasPassed = false
  for (const [at, event] of events.entries()) {
    const isFirstPass: boolean = event.kind === 'attempt' && event.status === 'passed' && !hasPassed
    hasPassed ||= isFirstPass
    if (event.kind !== 'reply' && !isFirstPass) continue
    const isDrill = event.kind === 'reply'
    const rating = isDrill ? (event.isRight ? Rating.Good : Rating.Again) : ratingOfPass(events.slice(0, at))
    // Another machine's clock may be ahead.
    const time = Math.min(timeOf(event), now)
    const last = reviews.at(-1)
    if (last && time - last.time < SITTING_MS) {
      Object.assign(last, { rating: Math.min(last.rating, rating), isDrill: last.isDrill || isDrill, end: at })
    } else reviews.push({ time, rating, isDrill, end: at })
  }

  const clean = reviews.findLast(({ isDrill, rating }) => isDrill && rating !== Rating.Again)
  const slips = events
    .slice((clean?.end ?? -1) + 1)
    .flatMap((event) => (event.kind === 'slip' || (event.kind === 'reply' && !event.isRight) ? [event] : []))
  const mistakes = [...new Set(slips.flatMap(({ mistake }) => mistake ?? []).reverse())]
  if (!reviews[0]) return { due: undefined, chance: 0, slips: slips.length, mistakes }
  const card = reviews.reduce<Card>(
    (before, { time, rating }) => scheduler.next(before, time, rating).card,
    createEmptyCard(reviews[0].time),
  )
  return {
    due: card.due.getTime(),
    chance: scheduler.get_retrievability(card, now, false),
    slips: slips.length,
    mistakes,
  }
}

/** A pass that took hints or slips is forgotten sooner. */
function ratingOfPass(before: readonly HistoryEvent[]): Grade {
  return before.some(({ kind }) => kind === 'hint' || kind === 'slip') ? Rating.Hard : Rating.Good
}
