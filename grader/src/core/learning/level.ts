// Estimates how many tracks a learner knows, by Bayes' rule. A learner of level 3 knows the first three.

/** The chance of a right reply on a track that is known. On any other, it is that of a guess. */
const KNOWN = 0.88
const USUAL_CHOICES = 3
export const MAX_QUESTIONS = 12
const MIN_QUESTIONS = 6
const SURE = 0.9
/** A start one track off does little harm. These say how much more it counts to be exact, in asking and in choosing. */
const EXACTNESS = { asking: 0.3, choosing: 0.1 }

export interface TrackReply {
  /** The track's index. */
  track: number
  isRight: boolean
  choices?: number
}

export interface Estimate {
  /** The index of the track to start at. */
  start: number
  /** The tracks to ask about, the one that would tell most first. Empty when enough is known. */
  toAsk: number[]
}

export function estimateLevel(tracks: number, replies: readonly TrackReply[]): Estimate {
  const even = Array.from({ length: tracks + 1 }, () => 1 / (tracks + 1))
  const belief = replies.reduce((before, reply) => updated(before, reply).belief, even)
  const starts = startsOf(belief)
  const merits = starts.map((chance, at) => withinOne(starts, at) + EXACTNESS.choosing * chance)
  const isDone = replies.length >= MAX_QUESTIONS || (replies.length >= MIN_QUESTIONS && Math.max(...belief) >= SURE)
  const doubtAfter = (track: number): number =>
    sum(
      [true, false]
        .map((isRight) => updated(belief, { track, isRight }))
        .map((one) => one.chance * doubtOf(startsOf(one.belief))),
    )
  const ranked = Array.from({ length: tracks }, (_, track) => ({ track, doubt: doubtAfter(track) }))
  return {
    start: merits.indexOf(Math.max(...merits)),
    toAsk: isDone ? [] : ranked.sort((a, b) => a.doubt - b.doubt).map(({ track }) => track),
  }
}

/** The chance of each level after a reply, and the chance that the reply had. */
function updated(
  before: readonly number[],
  { track, isRight, choices = USUAL_CHOICES }: TrackReply,
): { belief: number[]; chance: number } {
  const joint = before.map((chance, level) => {
    const ofRight = track < level ? KNOWN : 1 / Math.max(2, choices)
    return chance * (isRight ? ofRight : 1 - ofRight)
  })
  const chance = sum(joint)
  return { belief: joint.map((one) => one / chance), chance }
}

/** The chance that each track is the one to start at. Whoever knows them all starts at the last. */
function startsOf(belief: readonly number[]): number[] {
  return [...belief.slice(0, -2), sum(belief.slice(-2))]
}

function withinOne(starts: readonly number[], at: number): number {
  return sum(starts.slice(Math.max(0, at - 1), at + 2))
}

/** An entropy that mostly ignores doubt between neighbours, so that questions go to ruling out the far tracks. */
function doubtOf(starts: readonly number[]): number {
  return -sum(
    starts.map((chance, at) => chance * (Math.log(withinOne(starts, at)) + EXACTNESS.asking * Math.log(chance))),
  )
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, one) => total + one, 0)
}
