import fc from 'fast-check'
import { expect, test } from 'vitest'
import { NO_HISTORY, withEvents } from '../../../src/core/learning/history.ts'
import { placementIn } from '../../../src/core/learning/next.ts'
import { placementAt, placementReplies, placementStep } from '../../../src/core/learning/placement.ts'
import { eventOfChoice } from '../../../src/core/learning/question.ts'
import { course } from '../../support/files.ts'

const tracks = course.tracks.map(({ id }) => id)
const trackOf = ({ id }) => tracks.indexOf(course.entries.find((one) => one.id === id).track)

/** Placement reads only a question's challenge and the number of its choices, so the compiler has no part in this. */
const withChoices =
  (count) =>
  async ({ id }) => [
    {
      ...{ form: 'read', id, key: 'read', case: '', code: 'export type A = 1', given: [], expression: 'A', right: 0 },
      ...{
        mistake: { name: 'slip', advice: '' },
        choices: Array.from({ length: count }, (_, at) => ({ type: `${at}` })),
      },
    },
  ]

/** `isRight` is given the index of each question's track. */
async function place(isRight, source = withChoices(3), history = NO_HISTORY) {
  for (let now = 1000; now < 1100; now++) {
    const step = await placementStep(course.entries, history, source, now)
    if (step.kind !== 'ask') return { ...step, history }
    const reply = eventOfChoice(step.question, isRight(trackOf(step.question)) ? 0 : 1, 'place', now)
    history = withEvents(history, [reply])
  }
}

test('a learner who never slips or guesses is placed exactly, in at most 12 questions on different challenges', async () => {
  for (let level = 0; level <= tracks.length; level++) {
    const { event, asked, history } = await place((track) => track < level)
    const start = Math.min(level, tracks.length - 1)
    expect(event).toMatchObject({ track: tracks[start], skipped: tracks.slice(0, start) })
    expect(asked).toBeLessThanOrEqual(12)
    expect(new Set(history.events.map(({ id }) => id)).size).toBe(asked)
  }
})

test.each([
  { slip: 0.1, guess: 1 / 3, half: false, least: 0.85 },
  { slip: 0.1, guess: 1 / 3, half: true, least: 0.82 },
  { slip: 0.1, guess: 0, half: false, least: 0.95 },
  { slip: 0.2, guess: 1 / 3, half: false, least: 0.7 },
])(
  'learners land within one track, with slips of $slip, guesses of $guess, next track half known: $half',
  async (model) => {
    const each = 40
    const dice = fc.sample(fc.noBias(fc.integer({ min: 0, max: 9999 })), {
      seed: 24,
      numRuns: tracks.length * each * 12,
    })
    let near = 0
    for (let learner = 0; learner < tracks.length * each; learner++) {
      const level = learner % tracks.length
      const known = 1 - model.slip
      const chance = (track) =>
        track < level ? known : model.half && track === level ? (known + model.guess) / 2 : model.guess
      const { event, asked } = await place((track) => dice.pop() < chance(track) * 10_000)
      expect(asked).toBeLessThanOrEqual(12)
      if (Math.abs(tracks.indexOf(event.track) - level) <= 1) near++
    }
    if (process.env.TYPEDRILL_DEBUG) console.log(model, near / (tracks.length * each))
    expect(near / (tracks.length * each)).toBeGreaterThanOrEqual(model.least)
  },
)

test('it shows no code with a helper that is the answer to another challenge', async () => {
  const source = async (one) => [{ ...(await withChoices(3)(one))[0], code: 'type Simplify = 1\nexport type A = 1' }]
  expect(await placementStep(course.entries, NO_HISTORY, source)).toEqual({ kind: 'no-questions' })
})

test('it ends, and is the one that counts, after a placement from a clock that is ahead', async () => {
  const ahead = withEvents(NO_HISTORY, [placementAt(course.entries, tracks[5], 9_000_000)])
  const { history, event } = await place(() => false, withChoices(3), ahead)
  expect(placementIn(withEvents(history, [event])).track).toBe(tracks[0])
})

test('it goes on from the replies of the last day, and starts afresh once it has placed', async () => {
  const { history, event } = await place(() => true)
  const begun = { ...history, events: history.events.slice(0, 2) }
  expect(await placementStep(course.entries, begun, withChoices(3), 2000)).toMatchObject({ number: 3 })
  expect(placementReplies(begun, 2 * 24 * 3600 * 1000)).toEqual([])
  expect(await placementStep(course.entries, withEvents(history, [event]), withChoices(3), 2000)).toMatchObject({
    number: 1,
  })
})

test('it asks few challenges for their questions, passes over a track with none, and says when there are none', async () => {
  const asked = new Set()
  const source = async (one) => {
    asked.add(one)
    return one.track === tracks[6] ? [] : withChoices(3)(one)
  }
  expect((await place((track) => track < 2, source)).event.track).toBe(tracks[2])
  expect(asked.size).toBeLessThanOrEqual(12 + course.entries.filter(({ track }) => track === tracks[6]).length)
  expect(await placementStep(course.entries, NO_HISTORY, async () => [])).toEqual({ kind: 'no-questions' })
})
