import { expect, test } from 'vitest'
import { marked, OMIT } from '../../support/class.ts'
import { PICK, PICK_WITHOUT_MODIFIERS } from '../../support/files.ts'

const COLUMN = 'Week 1 Points Grade <Numeric MaxPoints:8 Weight:5>'
const roster = `OrgDefinedId,Username,Last Name,First Name,${COLUMN},End-of-Line Indicator
#1,#aquill,Quill,Ada,,#
#2,#slee,Lee,Sam,,#
#3,#slee2,Lee,Sam,,#
`

test('makes one student of each id, and tells shared names apart only by a login', async () => {
  const work = {
    'index.html': '',
    '101-77 - Ada Quill - Oct 5, 2026 915 AM/pick.ts': PICK,
    '101-77 - Ada Quill - Oct 6, 2026 1015 AM - omit.ts': OMIT,
  }
  const byName = await marked({ ...work, '102-77 - Sam Lee - Oct 5, 2026 915 AM/pick.ts': PICK }, { roster })
  expect(byName.rows.slice(1)).toEqual([
    ['#1', '#aquill', 'Quill', 'Ada', '8', '#'],
    ['#2', '#slee', 'Lee', 'Sam', '', '#'],
    ['#3', '#slee2', 'Lee', 'Sam', '', '#'],
  ])
  expect(byName.review.map((line) => line.split(':')[0])).toEqual(['ambiguous', 'ambiguous'])

  const byLogin = await marked({ ...work, '102-77 - slee2 Sam Lee - Oct 5, 2026 915 AM/pick.ts': PICK }, { roster })
  expect(byLogin.column(COLUMN)).toEqual(['8', '', '2'])
})

test.each([
  ['Oct 5, 2026 1215 AM', 'Oct 5, 2026 915 AM', '1'],
  ['Oct 5, 2026 1215 PM', 'Oct 5, 2026 115 PM', '1'],
  ['Sep 30, 2026 1159 PM', 'Oct 1, 2026 101 AM', '1'],
  ['9 October, 2026 0915', '10 October, 2026 0815', '1'],
  ['05.10.2026 0915', '06.10.2026 0915', ''],
])('after a wrong answer on %s and a right one on %s, the points are %j', async (first, second, points) => {
  const { column } = await marked({
    [`101-77 - Ada Quill - ${first}/pick.ts`]: PICK_WITHOUT_MODIFIERS,
    [`101-77 - Ada Quill - ${second}/pick.ts`]: PICK,
  })
  expect(column('points')).toEqual([points])
})
