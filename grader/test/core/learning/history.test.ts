import fc from 'fast-check'
import { expect, test } from 'vitest'
import { eventsOfHint, eventsOfResult } from '../../../src/core/learning/attempts.ts'
import {
  eventOf,
  historyText,
  mergeHistories,
  missingFrom,
  NO_HISTORY,
  parseHistory,
  timeOf,
  withEvents,
} from '../../../src/core/learning/history.ts'

const hint = (id, time) => eventOf({ kind: 'hint', id, number: 1 }, time)
const line = (event) => `${JSON.stringify(event)}\n`

test('the lines of version 1 are read', () => {
  const text = `{"formatVersion":1,"at":"2026-03-01T10:00:00.000Z","kind":"attempt","id":"pick","status":"failed","answer":"0a1b2c3d"}
{"formatVersion":1,"at":"2026-03-01T10:00:00.000Z","kind":"slip","id":"pick","answer":"0a1b2c3d","cause":"x","mistake":"y"}
{"formatVersion":1,"at":"2026-03-01T10:01:00.000Z","kind":"hint","id":"pick","number":1}
{"formatVersion":1,"at":"2026-03-01T10:02:00.000Z","kind":"reply","during":"place","id":"pick","form":"read","question":"q","isRight":true}
{"formatVersion":1,"at":"2026-03-01T10:03:00.000Z","kind":"placement","track":"tuples","skipped":["basics"]}
`
  const { history, damaged } = parseHistory(text)
  expect([history.events.length, history.foreign, damaged]).toEqual([5, [], 0])
  expect(historyText(history)).toBe(text)
})

test('a later version, an unknown kind and an unknown field survive reading, merging and writing', () => {
  const lines = [
    line({ ...hint('pick', 1), mood: 'calm' }),
    '{"formatVersion":2, "what":"else"}\n',
    '{"formatVersion":1,"kind":"constructor"}\n',
  ].join('')
  const { history, damaged } = parseHistory(lines)
  expect([history.events.length, damaged]).toEqual([1, 0])
  expect(historyText(mergeHistories(history, history))).toBe(lines)
})

test('damaged lines are counted, and cost no good line', () => {
  const bad = ['null', '[]', '{"formatVersion":1}', JSON.stringify({ ...hint('a', 1), at: 'soon' }), '<<<<<<< HEAD']
  const text = `${line(hint('a', 1))}${bad.join('\n')}\n{"formatVersion":1,"a${line(hint('b', 2))}\n\n`
  expect(parseHistory(text)).toEqual({ history: withEvents(NO_HISTORY, [hint('a', 1), hint('b', 2)]), damaged: 6 })
})

test('merging keeps each event once, in order of time, whatever the order of the histories or of the fields', () => {
  const histories = fc
    .array(fc.nat(20))
    .map((times) => parseHistory(times.map((time) => line(hint(`c${time}`, time))).join('')).history)
  fc.assert(
    fc.property(histories, histories, (a, b) => {
      const both = mergeHistories(a, b)
      expect(both.events.map(timeOf)).toEqual(
        [...new Set([...a.events, ...b.events].map(timeOf))].sort((x, y) => x - y),
      )
      expect(mergeHistories(b, a, b)).toEqual(both)
      expect(a.events.length + missingFrom(a, b).events.length).toBe(both.events.length)
    }),
    { seed: 1, numRuns: 50 },
  )
  const reversed = Object.fromEntries(Object.entries(hint('a', 1)).reverse())
  expect(parseHistory(line(hint('a', 1)) + line(reversed)).history.events).toHaveLength(1)
})

test('an answer is one attempt however often it is graded, and its slips are added when they are known', () => {
  let history = NO_HISTORY
  let now = 1000
  const grade = (text, result, writtenAt?) => {
    now += 1000
    const events = eventsOfResult(history, text, { id: 'pick', status: 'failed', ...result }, now, writtenAt)
    history = withEvents(history, events)
    return events
  }
  expect(grade('type A = unknown', { status: 'unattempted' })).toEqual([])
  expect(grade('type A = 1', {}, 500)).toMatchObject([{ kind: 'attempt', at: new Date(500).toISOString() }])
  expect(grade('// tidied\ntype A =  1;', {})).toEqual([])
  expect(grade('type A = 1', { mistake: 'm' })).toMatchObject([{ kind: 'slip', mistake: 'm' }])
  const explained = { mistake: 'm', causes: [{ kind: 'k' }] }
  expect(grade('type A = 1', explained)).toMatchObject([{ kind: 'slip', cause: 'k' }])
  expect(grade('type A = 1', explained)).toEqual([])
  // A backup that is put back is older than the attempt that it replaces.
  expect(grade('type A = 2', { status: 'passed' }, 100).map(timeOf)).toEqual([now])
  expect(grade('type A = 1', explained, 500)).toEqual([])
  expect(grade('type A = 1', explained).map(({ kind }) => kind)).toEqual(['attempt', 'slip'])
})

test('a hint that is read again at once is not taken twice', () => {
  const history = withEvents(NO_HISTORY, [hint('pick', 1)])
  expect(eventsOfHint(history, 'pick', 1)).toEqual([])
  expect(eventsOfHint(history, 'pick', 2)).toHaveLength(1)
  expect(eventsOfHint(withEvents(history, [hint('omit', 2)]), 'pick', 1)).toHaveLength(1)
})
