import { expect, test } from 'vitest'
import { nextDue, planDrill, questionFor } from '../../../src/core/learning/drill.ts'
import { eventOf, NO_HISTORY, withEvents } from '../../../src/core/learning/history.ts'
import { recallOf } from '../../../src/core/learning/schedule.ts'
import { fingerprintsOf } from '../../../src/core/learning/spoilers.ts'

const DAY = 24 * 3600 * 1000
const challenges = [...'ab'].flatMap((track) => [...'12345678'].map((number) => ({ id: track + number, track })))
const pass = (id, day) => eventOf({ kind: 'attempt', id, status: 'passed', answer: '0' }, day * DAY)
const slip = (id, day, mistake) => eventOf({ kind: 'slip', id, answer: '1', mistake }, day * DAY - 1)
const reply = (id, day, isRight, question = 'q', during = 'drill') =>
  eventOf({ kind: 'reply', id, form: 'read', during, question, isRight }, day * DAY)
const historyOf = (...events) => withEvents(NO_HISTORY, events)

function progressOf(events, statuses = {}) {
  const passed = events.filter(({ status }) => status === 'passed').map(({ id }) => id)
  const statusOf = ({ id }) => (id in statuses ? statuses[id] : passed.includes(id) ? 'passed' : 'unattempted')
  return { challenges, history: historyOf(...events), statusOf }
}

const stepsOf = ({ steps }) => steps.map(({ challenge, form }) => `${form} ${challenge.id}`)

test('right replies lengthen the wait, and slips and wrong replies shorten it', () => {
  const wait = (day, ...events) => recallOf(historyOf(...events), day * DAY)('a1').due / DAY - day
  const [first, review] = [wait(1, pass('a1', 1)), wait(5, pass('a1', 1), reply('a1', 5, true))]
  expect(wait(1, slip('a1', 1, 'm'), pass('a1', 1))).toBeLessThan(first)
  expect(review).toBeGreaterThan(2 * first)
  expect(wait(5, pass('a1', 1), reply('a1', 5, false), reply('a1', 5.01, true))).toBeLessThan(first)
  expect(wait(5, pass('a1', 1), reply('a1', 5, true), reply('a1', 5.01, true, 'other'))).toBe(review)
  expect(wait(1, pass('a1', 1), reply('a1', 1, false, 'q', 'place'))).toBe(first)
  expect(wait(1, pass('a1', 900))).toBe(first)
})

test('a slip counts until the challenge is drilled with none', () => {
  const mistakes = (...events) =>
    recallOf(historyOf(slip('a1', 1, 'm'), pass('a1', 1), ...events), 9 * DAY)('a1').mistakes
  expect([mistakes(), mistakes(reply('a1', 3, false)), mistakes(reply('a1', 3, true))]).toEqual([['m'], ['m'], []])
})

test('what is due is drilled first, and the own mistake is the one to mend', async () => {
  const old = ['a1', 'a2', 'a3'].map((id, at) => pass(id, 1 + at))
  const fresh = ['b1', 'b2', 'b3', 'b4', 'b5', 'b6'].map((id) => pass(id, 30))
  const progress = progressOf([...old, ...fresh, slip('b2', 30, 'm')])
  const plan = await planDrill(progress, { now: 30 * DAY })
  const fill = expect.stringMatching(/^read b/)
  expect(stepsOf(plan)).toEqual(['read a2', 'read a3', fill, fill, 'mend b2', 'write a1'])
  expect(plan).toMatchObject({ due: 3 })
  expect(nextDue(progress, 30 * DAY)).toBeLessThan(10 * DAY)
})

test('nothing is drilled that is unsolved and not skipped, even if it was once passed', async () => {
  const progress = progressOf([pass('b1', 1), slip('b2', 1, 'm')], { b1: 'unattempted', b2: 'failed', b3: undefined })
  expect((await planDrill(progress)).steps).toEqual([])
  expect((await planDrill(progress, { isPassed: async () => false })).steps).toEqual([])
  expect(stepsOf(await planDrill(progress, { isPassed: async () => true }))).toEqual([
    'write b3',
    'read b3',
    'read b3',
    'mend b3',
  ])
})

test('a skipped track is read and mended, and never written', async () => {
  const plan = await planDrill(progressOf([eventOf({ kind: 'placement', track: 'b', skipped: ['a'] }, 1)]))
  expect(stepsOf(plan).join()).toMatch(/^(read a\d,){5}mend a\d$/)
})

test('with the history lost, only the answers that are drilled get graded', async () => {
  const graded = []
  const isPassed = async (one) => graded.push(one) > 0
  await planDrill({ challenges, history: NO_HISTORY, statusOf: () => undefined }, { isPassed })
  expect(graded).toHaveLength(6)
})

test('the question is on the own mistake, or else the one asked longest ago, and never one of this drill', () => {
  const mend = (name) => ({ form: 'mend', id: 'a1', key: name, code: name, solution: '', mistake: { name } })
  const questions = [mend('x'), mend('y'), mend('z')]
  const history = historyOf(reply('a1', 2, true, 'x'), reply('a1', 1, true, 'y'), reply('a1', 3, true, 'z'))
  const step = { challenge: challenges[0], form: 'mend', mistakes: [], isSkipped: false, spoils: () => [] }
  expect(questionFor(step, questions, history).key).toBe('y')
  expect(questionFor({ ...step, mistakes: ['z'] }, questions, history).key).toBe('z')
  expect(questionFor({ ...step, form: 'write' }, questions, history, [questions[1]]).key).toBe('x')
  expect(questionFor(step, questions, history, questions)).toBeUndefined()
})

const VALUES = 'export type ValueOf<T> = T[keyof T]'
const KEYS = 'export type KeysOf<T> = keyof T'
const answers = { a1: [KEYS], a2: [VALUES], a3: [KEYS] }
const editOf = (key, code, solution = KEYS) => ({ form: 'mend', id: 'a1', key, code, solution, mistake: { name: key } })

/** The keys of the questions on a1 that a drill may ask. */
async function askable(questions, progress, options = {}) {
  const { steps, heldBack } = await planDrill(progress, {
    among: [challenges[0]],
    fingerprintsOf: ({ id }) => fingerprintsOf(answers[id] ?? []),
    questionsOf: async () => questions,
    ...options,
  })
  const step = steps.find(({ form }) => form === 'mend')
  const keys = questions.flatMap((one) => (step && questionFor(step, [one], NO_HISTORY)?.key) ?? [])
  return { keys, heldBack: [...heldBack.values()].flat() }
}

test('no question shows the answer to another challenge, until that is solved or skipped', async () => {
  const questions = [
    editOf('fair', 'export type KeysOf<T> = keyof T & string'),
    editOf('the mistake', 'export type KeysOf<Shape> = Shape[keyof Shape]'),
    editOf('a helper', 'type Inside<U> = U[keyof U]\nexport type KeysOf<T> = keyof Inside<T>'),
    editOf('a name', 'type A2<T> = [T]\nexport type KeysOf<T> = A2<T>'),
    editOf('on giving up', 'export type KeysOf<T> = T', `type Inside<U> = U[keyof U]\n${KEYS}`),
  ]
  const all = questions.map(({ key }) => key)
  const solved = [pass('a1', 1)]
  expect(await askable(questions, progressOf(solved))).toEqual({ keys: ['fair'], heldBack: [] })
  expect(await askable(questions.slice(1), progressOf(solved))).toEqual({ keys: [], heldBack: ['a2'] })
  expect((await askable(questions, progressOf([...solved, pass('a2', 1)]))).keys).toEqual(all)
  const placed = eventOf({ kind: 'placement', track: 'b', skipped: ['a'] }, 1)
  expect((await askable(questions, progressOf([placed]))).keys).toEqual(all)
  const unchecked = progressOf(solved, { a2: undefined })
  expect((await askable(questions, unchecked, { isPassed: async () => true })).keys).toEqual(all)
})

test('a challenge that is held back is not due, and questions are made ahead only where the solution spoils', async () => {
  const progress = progressOf([pass('a1', 1), pass('b1', 30)])
  const spoiling = `type Inside<U> = U[keyof U]\n${KEYS}`
  const made = []
  const { heldBack, steps } = await planDrill(progress, {
    fingerprintsOf: ({ id }) => fingerprintsOf(answers[id] ?? []),
    solutionOf: async ({ id }) => (id === 'a1' ? spoiling : 'export type Other<T> = [T]'),
    questionsOf: async ({ id }) => (made.push(id) ? [editOf('one', KEYS, spoiling)] : []),
  })
  expect([made, [...heldBack.values()], steps[0].challenge.id]).toEqual([['a1'], [['a2']], 'b1'])
  expect(nextDue(progress, 30 * DAY, heldBack)).toBeGreaterThan(30 * DAY)
})

test.each([1, 2, 3, 4, 5, 6, 7])('with %i solved, nothing shows an answer before it is written', async (solved) => {
  const progress = progressOf(challenges.slice(0, solved).map(({ id }) => pass(id, 1)))
  const { steps } = await planDrill(progress, { fingerprintsOf: () => [] })
  const at = steps.findIndex(({ form }) => form === 'write')
  const { id } = steps[at].challenge
  const withHelper = editOf('a helper', `type ${id.toUpperCase()}<T> = [T]\n${KEYS}`)
  for (const step of steps.slice(0, at)) {
    expect(step.challenge.id).not.toBe(id)
    expect(step.spoils(withHelper)).toEqual([id])
  }
})
