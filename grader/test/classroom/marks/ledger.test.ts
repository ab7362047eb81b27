// Builds a class, writes it as each system would, and checks every row of the gradebook against the truth.
import { stringify } from 'csv-stringify/sync'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { marked, OMIT } from '../../support/class.ts'
import { PICK, PICK_WITHOUT_MODIFIERS } from '../../support/files.ts'

/** Each earns different points, so that another's mark shows. */
const WORK = {
  0: { 'pick.ts': PICK_WITHOUT_MODIFIERS },
  1: { 'pick.ts': PICK },
  3: { 'pick.ts': PICK_WITHOUT_MODIFIERS, 'omit.ts': OMIT },
  4: { 'pick.ts': PICK, 'omit.ts': OMIT },
}
/** Few enough that they repeat, with `Lee Sam` beside `Sam Lee` and `Zoë` beside `Zoe`. */
const FIRST_NAMES = ['Sam', 'Lee', 'Zoë', 'Zoe', 'Ada', '민준']
const LAST_NAMES = ['Lee', 'Sam', 'Quill', "O'Neil", 'van der Berg']
const BEFORE = ['', '', '', '2.50', 'EX']

const handIn = fc.record({
  points: fc.constantFrom(0, 1, 3, 4),
  form: fc.constantFrom('once', 'once', 'once', 'twice', 'unreadable', 'never'),
})
const person = fc.record({
  first: fc.constantFrom(...FIRST_NAMES),
  last: fc.constantFrom(...LAST_NAMES),
  before: fc.constantFrom(...BEFORE),
  team: fc.constantFrom(0, 1, 2, undefined, undefined, undefined),
  handIn,
})
const classes = fc
  .tuple(fc.array(person, { minLength: 10, maxLength: 16 }), fc.tuple(handIn, handIn, handIn))
  .map(([drawn, ofTeams]) => {
    // Teams are numbered as people are, so their ids collide.
    const teams = ofTeams.map((one, at) => ({ ...one, id: 11 + at, name: `Team ${'ABC'[at]}`, isTeam: true }))
    const people = drawn.map((one, at) => {
      const own = {
        id: 11 + at,
        name: `${one.first} ${one.last}`,
        login: `${'u_'.repeat(at % 3)}s${Math.floor(at / 3)}`,
      }
      const team = teams[one.team]
      return { ...one, ...own, group: team?.name ?? '', sender: team ?? { ...one, ...one.handIn, ...own } }
    })
    const senders = [...new Set(people.map(({ sender }) => sender))].filter(({ form }) => form !== 'never')
    return {
      people,
      senders: senders.map((one) => ({ ...one, members: people.filter(({ sender }) => sender === one) })),
    }
  })

/** A sender's files, each with the day of its upload. An earlier attempt has the other verdict. */
function uploadsOf({ form, points }) {
  if (form === 'unreadable') return [[2, 'work.7z', '7z']]
  const earlier = form === 'twice' ? [[1, 'pick.ts', points % 3 === 1 ? PICK_WITHOUT_MODIFIERS : PICK]] : []
  return [...earlier, ...Object.entries(WORK[points]).map((file) => [2, ...file])]
}

const spelling = ({ first, last }) => [first.replace('ë', 'e'), last].sort().join()
const undated = (day, file) => (day === 1 ? `old/${file}` : file)
const mail = ({ login }) => `${login}@example.org`
const SYSTEMS = {
  canvas: {
    path: ({ isTeam, name, first, last, members: [{ id }] }, day, file) =>
      `${(isTeam ? name : last + first).toLowerCase().replace(/[ ']/g, '')}_${id}_${day}${id}${file.length}${file.charCodeAt(0)}_${file}`,
    head: [
      ['Student', 'ID', 'Section', 'group', 'Week 1 (5)'],
      ['Points Possible', '', '', '', '4'],
    ],
    row: ({ first, last, id, group, before }) => [`${last}, ${first}`, id, 'A', group, before],
    column: 'Week 1 (5)',
  },
  moodle: {
    path: ({ name, id }, day, file) => `${name}_${id}_assignsubmission_file/${undated(day, file)}`,
    head: [['Identifier', 'Full name', 'Group', 'Grade', 'Maximum Grade']],
    row: ({ id, name, group, before }) => [`Participant ${id}`, name, group, before, '4.00'],
    column: 'Grade',
  },
  blackboard: {
    path: ({ name, login = name }, day, file) => `Week_1_${login}_attempt_2026-10-0${day}-09-15-00_${file}`,
    head: [['Last Name', 'First Name', 'Username', 'group', 'Week 1 [Total Pts: 4 Score] |5']],
    row: ({ first, last, login, group, before }) => [last, first, login, group, before],
    column: 'Week 1 [Total Pts: 4 Score] |5',
  },
  brightspace: {
    path: ({ name, id }, day, file) => `${id}-77 - ${name} - Oct ${day}, 2026 915 AM/${file}`,
    head: [['OrgDefinedId', 'Last Name', 'First Name', 'group', 'Week 1 Points Grade', 'End-of-Line Indicator']],
    // The gradebook's numbers are not those of the download.
    row: ({ id, first, last, group, before }) => [`#${id + 1}`, last, first, group, before, '#'],
    column: 'Week 1 Points Grade',
  },
  gradescope: {
    path: ({ members: [{ id }] }, day, file) => `submission_${id}/${undated(day, file)}`,
    extra: (senders) => {
      const entry = (one) => `  - :name: ${one.name}\n    :sid: '${one.id}'\n    :email: ${mail(one)}\n`
      const record = ({ members }) => `submission_${members[0].id}:\n  :submitters:\n${members.map(entry).join('')}`
      return { 'submission_metadata.yml': senders.map(record).join('') }
    },
    head: [['First Name', 'Last Name', 'SID', 'Email']],
    row: (one) => [one.first, one.last, one.id, mail(one)],
    column: 'points',
  },
  folders: {
    path: ({ name, id, isTeam, login }, day, file) =>
      `${isTeam || id % 2 ? name + '_'.repeat(id % 16) : login}/${undated(day, file)}`,
    head: [['name', 'email', 'group']],
    row: (one) => [one.name, mail(one), one.group],
    column: 'points',
  },
}

test.each(Object.keys(SYSTEMS))(
  "from %s, each row has its own student's mark, or is unchanged and listed",
  async (system) => {
    const { path, extra, head, row, column } = SYSTEMS[system]
    const seen = { marked: 0, inTeam: 0, left: 0 }
    const property = fc.asyncProperty(classes, async ({ people, senders }) => {
      fc.pre(senders.length > 1)
      const work = senders.flatMap((one) => uploadsOf(one).map(([day, file, text]) => [path(one, day, file), text]))
      const roster = stringify([...head, ...people.map(row)])
      const result = await marked({ ...Object.fromEntries(work), ...extra?.(senders) }, { roster })
      const cells = result.column(column).slice(head.length - 1)
      expect(cells).toHaveLength(people.length)
      for (const [at, { first, last, before, sender }] of people.entries()) {
        const was = column === 'points' ? '' : before
        const isListed = (kind) =>
          result.review.some(
            (line) => kind.test(line) && [`${first} ${last}`, `${last}, ${first}`].some((name) => line.includes(name)),
          )
        if (cells[at] === was) {
          // Leaving every row alone must not pass.
          const namesakes = people.filter((other) => spelling(other) === spelling({ first, last }))
          expect(sender.form !== 'once' || was === 'EX' || namesakes.length > 1).toBe(true)
          expect(isListed(/^(ambiguous|attempts|unread|kept|not-submitted):/)).toBe(true)
          seen.left++
          continue
        }
        expect(['once', 'twice']).toContain(sender.form)
        expect([cells[at], was]).toEqual([String(sender.points), expect.not.stringContaining('EX')])
        if (was !== '') expect(isListed(/^changed:/)).toBe(true)
        seen[sender.isTeam ? 'inTeam' : 'marked']++
      }
    })
    await fc.assert(property, { seed: 12, numRuns: 8, endOnFailure: true })
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(3)
  },
)
