// Estimates how many tracks a learner knows, by Bayes' rule. A learner of level 3 knows the first three.

/** The chance of a right reply on a track that is known. On any other, it is that of a guess. */
const KNOWN = 0.88
const USUAL_CHOICES = 3
export const MAX_QUESTIONS = 12
const MIN_QUESTIONS = 6
const SURE = 0.9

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
  const median = belief.findIndex((_, level) => sum(belief.slice(0, level + 1)) >= 0.5)
  const isDone = replies.length >= MAX_QUESTIONS || (replies.length >= MIN_QUESTIONS && Math.max(...belief) >= SURE)
  const doubtAfter = (track: number): number =>
    sum(
      [true, false]
        .map((isRight) => updated(belief, { track, isRight }))
        .map((one) => one.chance * entropy(one.belief)),
    )
  const ranked = Array.from({ length: tracks }, (_, track) => ({ track, doubt: doubtAfter(track) }))
  return {
    start: Math.min(median, tracks - 1),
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

function entropy(belief: readonly number[]): number {
  return -sum(belief.map((chance) => chance * Math.log(chance)))
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, one) => total + one, 0)
}
