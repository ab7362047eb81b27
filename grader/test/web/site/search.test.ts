import { expect, test } from 'vitest'
import { rankOf } from '../../../src/web/site/page/state/search.ts'

const CHALLENGES = [
  { id: 'diff', title: 'Diff', exports: ['Diff'], tags: ['easy', 'passed', 'Template literals'] },
  { id: 'getters', title: 'Getters', exports: ['Getters'], tags: ['hard', 'unattempted', 'Mapped types'] },
  { id: 'path-value', title: 'The value at a path', exports: ['Get'], tags: ['hard', 'unattempted', 'Paths'] },
  { id: 'choose', title: 'Choose', exports: ['If'], tags: ['easy', 'unattempted', 'Conditional types'] },
]

test.each([
  ['temp', ['diff']],
  ['at', ['path-value']],
  ['If', ['choose', 'diff']],
  ['Get', ['path-value', 'getters']],
  ['Get<T, K>', ['path-value', 'getters']],
  ['path value', ['path-value']],
  ['unattempted hard', ['getters', 'path-value']],
  ['mapped types', ['getters']],
  ['?', []],
])('a search for %s finds %j, in that order', (query, ids) => {
  const ranked = CHALLENGES.map((one) => ({ id: one.id, rank: rankOf(query, one, one.tags) }))
  const found = ranked.filter(({ rank }) => Number.isFinite(rank)).sort((a, b) => a.rank - b.rank)
  expect(found.map(({ id }) => id)).toEqual(ids)
})
