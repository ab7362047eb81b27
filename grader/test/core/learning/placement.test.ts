import { expect, test } from 'vitest'
import { NO_HISTORY, withEvents } from '../../../src/core/learning/history.ts'
import { estimateLevel } from '../../../src/core/learning/level.ts'
import { placementIn } from '../../../src/core/learning/next.ts'
import { placementAt, placementReplies, placementStep } from '../../../src/core/learning/placement.ts'
import { eventOfChoice } from '../../../src/core/learning/question.ts'
import { fingerprintsOf } from '../../../src/core/learning/spoilers.ts'
import { readSolution } from '../../../src/suite/course/solutions.ts'
import { challenge, course } from '../../support/files.ts'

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

/** Every way that a placement can go: its replies, and the track that it ends at. */
function endings(choices, replies = []) {
  const { start, toAsk } = estimateLevel(tracks.length, replies)
  if (toAsk.length === 0) return [{ replies, start }]
  return [true, false].flatMap((isRight) => endings(choices, [...replies, { track: toAsk[0], isRight, choices }]))
}
const ENDINGS = { 3: endings(3), 4: endings(4) }

test.each([
  { slip: 0.1, guesses: false, half: false, least: { 3: 0.965, 4: 0.98 } },
  { slip: 0.1, guesses: true, half: false, least: { 3: 0.905, 4: 0.94 } },
  { slip: 0.1, guesses: true, half: true, least: { 3: 0.86, 4: 0.9 } },
  { slip: 0.2, guesses: true, half: false, least: { 3: 0.78, 4: 0.845 } },
])('learners land within one track, with slips of $slip, guesses: $guesses, next track half known: $half', (model) => {
  for (const choices of [3, 4]) {
    const [known, guess] = [1 - model.slip, model.guesses ? 1 / choices : 0]
    let near = 0
    for (const level of tracks.keys()) {
      const ofRight = (track) => (track < level ? known : model.half && track === level ? (known + guess) / 2 : guess)
      for (const { replies, start } of ENDINGS[choices]) {
        const chances = replies.map(({ track, isRight }) => (isRight ? ofRight(track) : 1 - ofRight(track)))
        if (Math.abs(start - level) <= 1) near += chances.reduce((all, one) => all * one) / tracks.length
      }
    }
    if (process.env.TYPEDRILL_DEBUG) console.log(JSON.stringify(model), choices, near)
    expect(near).toBeGreaterThanOrEqual(model.least[choices])
  }
})

const withCode = (code) => async (one) => [{ ...(await withChoices(3)(one))[0], code }]

test.each([
  ['a helper that is named after a challenge', 'type Simplify<T> = T\nexport type A = 1'],
  ['a mistake that answers a challenge', 'export type A<Shape> = Shape[keyof Shape]'],
])('it never shows %s', async (_, code) => {
  const known = ({ id }) => fingerprintsOf(id === 'value-of' ? [readSolution(challenge(id)).text] : [])
  expect(await placementStep(course.entries, NO_HISTORY, withCode(code), 0, known)).toEqual({ kind: 'no-questions' })
})

test('it looks on for four choices, and passes over code that anyone can read', async () => {
  const codes = ['export type A<S> = Uppercase<S>', 'export type A<S> = S extends 1 ? 2 : 3']
  const kinds = [
    [4, codes[0]],
    [3, codes[1]],
    [4, codes[1]],
  ]
  const source = async (one) => {
    const [choices, code] = kinds.shift()
    return [{ ...(await withChoices(choices)(one))[0], code }]
  }
  const { question } = await placementStep(course.entries, NO_HISTORY, source)
  expect([question.choices.length, question.code]).toEqual([4, expect.stringContaining('extends')])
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
  expect(asked.size).toBeLessThanOrEqual(4 * 12 + course.entries.filter(({ track }) => track === tracks[6]).length)
  expect(await placementStep(course.entries, NO_HISTORY, async () => [])).toEqual({ kind: 'no-questions' })
})
