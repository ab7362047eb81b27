import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { readAssignment } from '../../../src/classroom/assignment/assignment.ts'
import { TypedrillError } from '../../../src/core/base/errors.ts'
import { assignmentFile } from '../../../src/workspace/workspaces.ts'
import { course, folder, writeFiles } from '../../support/files.ts'

function read(content, dir = folder()) {
  const assignment = readAssignment(join(writeFiles(dir, { 'a.yaml': content }), 'a.yaml'), course)
  return { ...assignment, entries: assignment.entries.map(({ id }) => id) }
}

const FULL = `title: Semaine 1 – élèves
challenges:
  - omit
  - pick
points:
  pick: 2.5
partialCredit: true
seed: 7
showHidden: false
`

describe('an assignment', () => {
  test('has every field, with its challenges in course order', () => {
    expect(read(FULL)).toEqual({
      title: 'Semaine 1 – élèves',
      entries: ['pick', 'omit'],
      points: { pick: 2.5 },
      partialCredit: true,
      seed: 7,
      showHidden: false,
      hints: true,
      attempts: 'latest',
    })
  })

  test('needs only a title and challenges, and takes a title as it was typed', () => {
    expect(read('title: 3.10\nchallenges: pick, Omit, 040-pick\nseed:\n')).toEqual({
      title: '3.10',
      entries: ['pick', 'omit'],
      points: {},
      partialCredit: false,
      seed: undefined,
      showHidden: true,
      hints: true,
      attempts: 'latest',
    })
  })

  test("gives a track's points to its assigned challenges, and a challenge's own line wins", () => {
    const { points } = read('title: T\nchallenges: [pick, omit, keys-of]\npoints: { pick: 0, utility-types: 4 }')
    expect(points).toEqual({ pick: 0, omit: 4 })
  })

  test('takes a track for all of its challenges', () => {
    const basics = course.entries.filter(({ track }) => track === 'basics').map(({ id }) => id)
    expect(read('title: T\nchallenges: [keys-of, basics]').entries).toEqual(basics)
  })

  test.each([
    ['a byte-order mark and CRLF', `\ufeff${FULL.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${FULL}`, 'utf16le')],
    ['Windows-1252', Buffer.from(FULL.replace('–', '\x96'), 'latin1')],
    ['a code fence around it', `\`\`\`yaml\n${FULL}\`\`\`\n`],
    ['tabs', FULL.replaceAll('  ', '\t')],
    ['no-break spaces', FULL.replaceAll(' ', '\u00a0')],
    ['curly quotes', FULL.replace('- pick', '- “pick”')],
    ['yes and No', FULL.replace('true', 'yes').replace('false', 'No')],
  ])('reads the same with %s', (_, content) => {
    expect(read(content)).toEqual(read(FULL))
  })

  test('comes back the same when it is written out', () => {
    const dir = folder()
    const title = fc.string({ minLength: 1, unit: 'grapheme-ascii' }).filter((text) => /^\S+( \S+)*$/.test(text))
    const entries = fc.subarray(course.entries, { minLength: 1, maxLength: 5 })
    fc.assert(
      fc.property(title, entries, fc.nat(10_000), fc.integer(), fc.boolean(), (title, entries, cents, seed, flag) => {
        const points = { [entries[0].id]: cents / 100 }
        const assignment = {
          title,
          entries,
          points,
          partialCredit: flag,
          seed,
          showHidden: !flag,
          hints: flag,
          attempts: flag ? 'best' : 'latest',
        }
        expect(read(assignmentFile(assignment), dir)).toEqual({ ...assignment, entries: entries.map(({ id }) => id) })
      }),
      { seed: 1, numRuns: 60 },
    )
  })
})

describe('a slip in an assignment', () => {
  test.each([
    [FULL.replace('- pick', '- pcik'), 'line 4: there is no challenge or track "pcik". Did you mean "pick"?'],
    [
      FULL.replace('partialCredit', 'partial_credit'),
      'line 7: "partial_credit" is not a field. Did you mean "partialCredit"?',
    ],
    [FULL.replace('pick: 2.5', 'omti: 2'), 'line 6: there is no challenge or track "omti". Did you mean "omit"?'],
    [FULL.replace('pick: 2.5', 'record: 2'), 'line 6: "record" has points, but is not among the "challenges"'],
    [FULL.replace('2.5', '2,5'), 'line 6: the points of "pick" must be a number'],
    [FULL.replace('2.5', '-1'), 'line 6: the points of "pick" must be a number'],
    [FULL.replace('pick: 2.5', 'pick: 2\n  Pick: 3'), 'line 7: "Pick" is given points twice'],
    [FULL.replace('- pick', '- pick: 2'), 'line 4: each item of "challenges" must be one id'],
    [FULL.replace('true', 'maybe'), 'line 7: "partialCredit" must be true or false'],
    [FULL.replace('seed: 7', 'seed: 1.5'), 'line 8: "seed" must be a whole number'],
    [`${FULL}seed: 8\n`, 'line 10: this name is given twice'],
    [FULL.replace(' – ', ': '), 'line 1: check the indentation here, and put text that has a colon in it'],
    ['title: T\nchallenges: []', 'line 2: "challenges" is empty'],
    [Buffer.from('challenges: pick\ntitle: \xd2\xe8\xef\xfb', 'latin1'), 'line 2: the encoding is not known'],
    [`${FULL}weight: Friday`, 'line 10: "weight" is not a field. The fields are title, '],
    [`${FULL}hint: no`, 'Did you mean "hints"?'],
    [`${FULL}attempts: 3`, '"attempts" must be latest or best'],
    ['title: T', 'has no challenges'],
    ['challenges: [pick]', 'has no title'],
    ['', 'line 1: an assignment is lines such as'],
    ['PK\x03\x04', 'is a zip archive or a Word document'],
  ])('is named, with its line (%#)', (content, message) => {
    expect(() => read(content)).toThrow(message)
  })

  test('is never anything but a one-line error', () => {
    const dir = folder()
    const pieces = fc.constantFrom(...FULL.split(/(?<=[ \n])/), ...'[]{}:,-?!|>#"\'\n', '&a ', '*a ', '---\n', '!!int ')
    fc.assert(
      fc.property(fc.nat(FULL.length), fc.array(pieces, { maxLength: 6 }), (at, inserted) => {
        try {
          expect(read(FULL.slice(0, at) + inserted.join('') + FULL.slice(at), dir).entries).not.toEqual([])
        } catch (error) {
          expect(error).toBeInstanceOf(TypedrillError)
          expect(error.message).toMatch(/^.*a\.yaml, line \d+: .*$/)
        }
      }),
      { seed: 1, numRuns: 400 },
    )
  })
})
