import { expect, test } from 'vitest'
import { eventOf, NO_HISTORY, withEvents } from '../../../src/core/learning/history.ts'
import { challengeInHand, nextChallenge } from '../../../src/core/learning/next.ts'

const challenges = [...'abcd'].flatMap((track) => [1, 2, 3].map((number) => ({ id: track + number, track })))

/** From steps such as `a1 passed`, `b2 hint`, `a1 reset` and `c placed`, in that order. */
function after(...steps: string[]) {
  const statuses = new Map()
  const events = steps.flatMap((step, at) => {
    const [id, what] = step.split(' ')
    const skipped = [...'abcd'].filter((track) => track < id)
    if (what === 'placed') return [eventOf({ kind: 'placement', track: id, skipped }, at + 1)]
    if (what === 'hint') return [eventOf({ kind: 'hint', id, number: 1 }, at + 1)]
    statuses.set(id, what === 'reset' ? 'unattempted' : what)
    return what === 'reset' ? [] : [eventOf({ kind: 'attempt', id, status: what, answer: '0' }, at + 1)]
  })
  return {
    challenges,
    history: withEvents(NO_HISTORY, events),
    statusOf: ({ id }) => statuses.get(id) ?? 'unattempted',
  }
}

const passed = (ids: string) => ids.split(' ').map((id) => `${id} passed`)

test.each([
  ['a new learner starts at the start', [], 'a1', 'a1'],
  ['a pass leads on from there', passed('a1 c2'), 'c3', 'c2'],
  ['the end of the course leads back a track at a time', passed('a1 d1 d2 d3'), 'c1', 'd3'],
  ['the latest unfinished one comes first', ['a1 failed', 'c1 error', 'b1 passed'], 'c1', 'b1'],
  ['an unfinished one is left behind after three passes', ['a2 failed', ...passed('c1 c2 c3')], 'd1', 'c3'],
  ['a hint is work', ['a1 failed', 'b2 hint'], 'b2', 'b2'],
  ['a reset undoes work', ['c1 passed', 'c1 reset'], 'a1', 'a1'],
  ['a placement outweighs earlier work', ['a1 failed', 'c1 passed', 'c placed'], 'c2', 'c2'],
  ['the latest placement counts', ['d placed', 'b placed'], 'b1', 'b1'],
  ['later work outweighs a placement', ['c placed', 'a1 passed'], 'a2', 'a1'],
  ['the end of a skipped track leads to the placement', ['c placed', ...passed('a1 a2 a3')], 'c1', 'a3'],
  ['skipped tracks come last', ['d placed', ...passed('d1 d2 d3')], 'c1', 'd3'],
  ['nothing is next when all have passed', challenges.map(({ id }) => `${id} passed`), undefined, 'd3'],
])('%s', (_, steps, next, inHand) => {
  const progress = after(...steps)
  expect([nextChallenge(progress)?.id, challengeInHand(progress)?.id]).toEqual([next, inHand])
})

test('the one after a given challenge is never that challenge', () => {
  expect(nextChallenge(after('a1 failed', 'a2 passed'), challenges[0])?.id).toBe('a3')
  expect(nextChallenge({ ...after(), challenges: challenges.slice(0, 1) }, challenges[0])).toBeUndefined()
})

test('a skipped track holds only a learner who has worked there since the placement', () => {
  expect(nextChallenge(after('a1 passed', 'c placed'), challenges[0])?.id).toBe('c1')
  expect(nextChallenge(after('c placed', 'a1 passed'), challenges[0])?.id).toBe('a2')
})

test('with no history, the times of the edits lead, and without those the first wrong answer', () => {
  const progress = { ...after('b1 failed', 'c1 failed'), history: NO_HISTORY }
  expect(nextChallenge(progress)?.id).toBe('b1')
  expect(nextChallenge({ ...progress, editedAt: ({ id }) => ({ a1: 9, b1: 1, c1: 2 })[id] })?.id).toBe('c1')
})
