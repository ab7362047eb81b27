import fc from 'fast-check'
import { expect, test } from 'vitest'
import { csvLines } from '../../../src/classroom/output/csv.ts'
import { rowsOf, zip } from '../../support/class.ts'
import { imported as withReview } from '../../support/roster.ts'

async function imported(content, submissions) {
  const { review, ...rest } = await withReview(content, submissions)
  return rest
}

const CANVAS = `Student,ID,SIS User ID,SIS Login ID,Section,Essay (7),Week 1 (88),Current Score
,,,,,Manual Posting,,
    Points Possible,,,,,5.00,10.00,(read only)
"Lee, Sam",11,007,slee,A,5,,90
"Lee, Sam",12,008,slee2,A,4,EX,80
"Müller, Zoë",13,009,zm,B,3,,70
`
const canvas = (id) => ({ system: 'canvas', id })
const CANVAS_WORK = [
  ['leesam', 3, canvas('11')],
  ['müllerzoë', 1, canvas('13')],
  ['leesam (99)', 4, canvas('99')],
]

test.each([
  ['as it comes', CANVAS],
  ['in Windows-1252', Buffer.from(CANVAS.replaceAll('\n', '\r\n'), 'latin1')],
  ['as Unicode text', Buffer.from(`\ufeff${CANVAS.replace(/,(?! )/g, '\t')}`, 'utf16le')],
  ['in a code fence, with a total', `\`\`\`csv\n${CANVAS}Total,,,,,12,,\n\`\`\`\n`],
  ['with its columns moved', csvLines(rowsOf(CANVAS).map((row) => row.toReversed()))],
  ['with semicolons, a title and empty rows', `\ufeffsep=;\nMarks;;\n;;\n${CANVAS.replace(/,(?! )/g, ';')};;\n`],
])('fills in a Canvas export %s, by id and to its own scale', async (_, content) => {
  expect(await imported(content, CANVAS_WORK)).toEqual({
    system: 'canvas',
    rows: [
      ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', 'Week 1 (88)'],
      ['Points Possible', '', '', '', '', '10.00'],
      ['Lee, Sam', '11', '007', 'slee', 'A', '7.5'],
      ['Lee, Sam', '12', '008', 'slee2', 'A', 'EX'],
      ['Müller, Zoë', '13', '009', 'zm', 'B', '2.5'],
    ],
    notSubmitted: ['Lee, Sam'],
    unmatched: ['leesam (99)'],
    ambiguous: [],
  })
})

test('adds a column that Canvas lacks, and matches repos by login', async () => {
  expect((await imported('Student,ID,SIS Login ID,Section\n"Lee, Sam",11,slee,A\n', [['slee', 3]])).rows).toEqual([
    ['Student', 'ID', 'SIS Login ID', 'Section', 'Week 1'],
    ['Points Possible', '', '', '', '4'],
    ['Lee, Sam', '11', 'slee', 'A', '3'],
  ])
})

test.each([
  ['Identifier,Full name,Status,Grade,Maximum Grade,Last modified (grade)', 'Participant ', '10.00', '7.5'],
  ['ID,Vollständiger Name,Status,Bewertung,Bestwertung,Zuletzt geändert', 'Teilnehmer/in', '"10,00"', '7,5'],
])('fills in only the grade of a Moodle worksheet headed %s', async (header, prefix, maximum, grade) => {
  const content = `${header}\n${prefix}21,Ann Ray,ok,,${maximum},-\n${prefix}22,Bo Li,none,,${maximum},-\n`
  const { rows, ...check } = await imported(content, [['A. Ray', 3, { system: 'moodle', id: '21' }]])
  expect(rows).toEqual(rowsOf(content).map((row, at) => (at === 1 ? row.with(3, grade) : row)))
  expect(check).toMatchObject({ system: 'moodle', notSubmitted: ['Bo Li'], unmatched: [] })
})

test('does not take a table of logins and years for a Moodle worksheet', async () => {
  const content = 'login,name,email,lab,year\ns1,Ann Ray,a@example.org,1,2\ns2,Bo Li,b@example.org,3,2\n'
  expect((await imported(content, [['s1', 3]])).rows[1]).toEqual([
    's1',
    'Ann Ray',
    'a@example.org',
    '1',
    '2',
    '3',
    '4',
    '75',
    '',
  ])
})

test.each([
  ['Zoë Müller', 'zoe-muller'],
  ['Müller, Zoë', 'Zoe Muller'],
  ['Zoë Ann Müller', 'mullerzoeann'],
  ['Zoë Müller,zm7@example.org', 'ZM7'],
  ['First name;Surname;GitHub\nZoë;Müller;zed', 'zed'],
  ['First name;Surname;GitHub\nZoë;Müller;zed', 'muller_zoe'],
  ['1. Zoë Müller\n2. Bo Li', 'zoe-muller'],
  ['李雷\n韩梅梅', '李雷'],
])('matches the plain roster %j to %s', async (content, name) => {
  expect((await imported(content, [[name, 3]])).rows[1].slice(-4)).toEqual(['3', '4', '75', ''])
})

test("passes over the start that a class's repos share", async () => {
  const { rows } = await imported('ann\nbo-ann\ncy\n', [
    ['week-1-ann', 1],
    ['week-1-bo-ann', null],
  ])
  expect(rows).toEqual([
    ['student', 'points', 'max_points', 'percent', 'note'],
    ['ann', '1', '4', '25', ''],
    ['bo-ann', '', '4', '', 'not graded'],
    ['cy', '', '4', '', 'no submission'],
  ])
})

test('gives no mark on a guess', async () => {
  const { rows, ambiguous, notSubmitted } = await imported('Sam Lee\nSam Lee\nAnn Ray\n', [
    ['sam-lee', 1],
    ['ann_ray', 2],
    ['ann-ray', 3],
  ])
  expect(rows.slice(1).map((row) => row[1])).toEqual(['', '', ''])
  expect(notSubmitted).toEqual([])
  expect(ambiguous).toEqual([
    { students: ['Sam Lee', 'Sam Lee'], submissions: ['sam-lee'] },
    { students: ['Ann Ray'], submissions: ['ann_ray', 'ann-ray'] },
  ])
})

test.each([
  [zip({ 'xl/workbook.xml': '' }), 'save it as "CSV UTF-8"'],
  ['name\n\n', 'lists no students'],
  ['"Ann\nBo\n', 'never closed'],
  ['Identifier,Full name,Grade,Scale\nParticipant 1,Ann,,"No,Yes"\n', 'graded in points'],
])('refuses a roster that cannot be used (%#)', async (content, message) => {
  await expect(imported(content, [])).rejects.toThrow(message)
})

test('writes no cell that a spreadsheet would run, whichever delimiter it splits at', () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@;,"\t\r\n a1') })
  const property = fc.property(text, (name) => {
    const [cell] = rowsOf(csvLines([[`${name}A1`, 1]]))[0]
    for (const piece of cell.split(/[;\t]/)) expect(piece).not.toMatch(/^\s*[=+\-@]/)
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

test("does not take a student's tutor, year or house for a name of theirs", async () => {
  const rows = ['Sam Lee,Kim,1,Oak', 'Ann Ray,Jo,2,Elm', 'Bo Li,Jo,3,Elm', 'Cy Fox,Jo,3,Elm', 'Di Ash,Jo,3,Elm']
  const work = ['kim', '2', 'oak'].map((name) => [name, 4])
  expect((await imported(`name,Tutor,Year,House\n${rows.join('\n')}`, work)).unmatched).toEqual(['kim', '2', 'oak'])
})

test("shares one member's work with their group, unless members handed in work of their own", async () => {
  const roster = 'name,group\nAda,Red\nBen,Red\nCy,Blue\nDi,Blue\n'
  const marksFor = async (...work) => (await imported(roster, work)).rows.slice(1).map((row) => row[2])
  expect(await marksFor(['ada', 4], ['blue', 1])).toEqual(['4', '4', '1', '1'])
  expect(await marksFor(['ada', 4], ['ben', 3], ['cy', 1])).toEqual(['4', '3', '1', ''])
})
