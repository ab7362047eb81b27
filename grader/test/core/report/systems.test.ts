import fc from 'fast-check'
import { marked } from 'marked'
import { describe, expect, test } from 'vitest'
import { classroom50Run, formatClassroom50 } from '../../../src/core/report/classroom50.ts'
import { formatGithub } from '../../../src/core/report/github.ts'
import { formatGithubSummary } from '../../../src/core/report/github-summary.ts'
import { formatGradescope } from '../../../src/core/report/gradescope.ts'
import { formatJunit } from '../../../src/core/report/junit.ts'
import { PLAIN } from '../../../src/core/report/style.ts'
import { reportOf } from '../../../src/runner/report.ts'
import { CLASSROOM_50 } from '../../support/handout.ts'

function result(id, status, rest = {}) {
  const points = status === 'passed' ? 2 : 0
  return { id, track: 'shapes', file: `${id}.ts`, status, points, maxPoints: 2, cases: [], problems: [], ...rest }
}

function failing(id, actual = 'Box<T>', rest = {}) {
  const cases = [{ name: 'unwraps', hidden: false, passed: false, expression: 'Open<1>', expected: '1', actual }]
  return result(id, 'failed', { cases, ...rest })
}

const problem = (line, message = 'Cannot find name.') => ({ message, line, column: 3 })
const many = (length, make) => Array.from({ length }, (_, at) => make(`c${at}`))
const commandsIn = (log) => log.split(/[\r\n]/).filter((line) => /^\s*::/.test(line))

const MIXED = reportOf([
  result('a', 'passed'),
  failing('b'),
  result('c', 'error', { problems: [problem(4)] }),
  result('d', 'rejected', { problems: [problem(1)] }),
  result('e', 'over-limit', { limit: 'time', problems: [problem(1)] }),
  result('f', 'unattempted', { file: null }),
])

const awkward = fc
  .array(
    fc.constantFrom(
      ...'<>&"%,|`\n\r\0\x1b\uffff\ud800 a',
      '::error::',
      '##[error]',
      ']]>',
      '```',
      '<b>',
      '[a](b)',
      'www.a.b',
    ),
  )
  .map((pieces) => pieces.join(''))
const awkwardReport = (text) =>
  reportOf([failing('a', text, { file: text }), result(`b${text}`, 'error', { problems: [problem(1, text)] })], [text])
const forAwkwardText = (check) =>
  fc.assert(
    fc.property(awkward, (text) => void check(awkwardReport(text), `T${text}`)),
    { seed: 1, numRuns: 200 },
  )

describe('junit', () => {
  test('has a test for each challenge, of the kind that its status is', () => {
    const xml = formatJunit(MIXED, 'Week 1')
    expect(xml).toContain('<testsuites name="Week 1" tests="6" failures="2" errors="2" skipped="1">')
    expect(xml).toContain('<testcase classname="shapes" name="a" file="a.ts"/>')
    expect(
      [...xml.matchAll(/name="(\w)".*>\n\s+<(failure|error|skipped)/g)].map(([, id, kind]) => `${id} ${kind}`),
    ).toEqual(['b failure', 'c error', 'd failure', 'e error', 'f skipped'])
    expect(xml).toContain('Box&lt;T&gt;')
  })

  test("keeps a user's text out of the markup", () => {
    const shapeOf = (xml) => xml.replace(/ \w+="[^"<>]*"/g, '').match(/<[^<>]*>|[<>]/g)
    const plain = shapeOf(formatJunit(awkwardReport('a'), 'T'))
    forAwkwardText((report, title) => {
      const xml = formatJunit(report, title)
      expect(shapeOf(xml)).toEqual(plain)
      expect(xml).not.toMatch(/[^\P{Cc}\n\t]|\p{Cs}|[\ufffe\uffff]|&(?!(amp|lt|gt|quot|#\d+);)|##\[|^\s*::/mu)
    })
  })

  test('stays under 30 MB', () => {
    const report = reportOf(many(400, (id) => failing(id, '"'.repeat(20_000))))
    expect(Buffer.byteLength(formatJunit(report, 'T'))).toBeLessThan(30_000_000)
  })
})

describe('github', () => {
  test("marks a problem's own line, and for a failing case the export under test", () => {
    const answer = '/*\nexport type Open<T> = never\n*/\nexport type Helper = 1\n\nexport type Open<T> = T[]\n'
    const commands = commandsIn(formatGithub(MIXED, 'Week 1: 50%, or more', PLAIN, () => answer))
    expect(commands[0]).toMatch(/^::error file=b\.ts,line=6,title=b%3A 1 of 1 case fails::unwraps%0A.*Box<T>$/)
    expect(commands[1]).toBe('::error file=c.ts,line=4,col=3,title=c%3A error::Cannot find name.')
    expect(commands.slice(4)).toEqual([
      '::notice title=Week 1%3A 50%25%2C or more::2 of 12 points (16%25), 1 of 6 challenges passed.',
    ])
  })

  test('shares ten annotations among the wrong answers, and counts the rest', () => {
    const report = reportOf(many(9, (id) => result(id, 'error', { problems: [problem(1), problem(2)] })))
    const commands = commandsIn(formatGithub(report, 'T', PLAIN, () => ''))
    const files = commands.flatMap((line) => /^::error file=(\w+)/.exec(line)?.[1] ?? [])
    expect([files.length, new Set(files).size]).toEqual([10, 9])
    expect(commands.at(-1)).toContain('8 more errors')
  })

  test("lets no user's text become a command", () => {
    forAwkwardText((report, title) => {
      const log = formatGithub(report, title, PLAIN, () => '')
      expect(commandsIn(log).map((line) => /^::(\w+) (\w+=[^:,]*,?)+::/.exec(line)?.[1])).toEqual([
        'error',
        'error',
        'notice',
      ])
      expect(log).not.toContain('##[')
    })
  })

  test("lets no user's text become markup in the summary", () => {
    const tagsOf = (report, title) => marked.parse(formatGithubSummary(report, title)).match(/<\w+/g)
    const plain = tagsOf(awkwardReport('a'), 'T')
    expect(plain).toContain('<table')
    forAwkwardText((report, title) => expect(tagsOf(report, title)).toEqual(plain))
  })

  test('keeps the summary under 1 MiB, with every row', () => {
    const summary = formatGithubSummary(reportOf(many(100, (id) => failing(id, '語'.repeat(9000)))), 'T')
    expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20)
    expect(summary).toContain('| ✗ c99 | 1 of 1 case fails | 0/2 |')
    expect(summary).toMatch(/```\n\nThe rest does not fit/)
  })
})

describe('gradescope', () => {
  test('is plain text throughout, hides no test, and passes warnings on', () => {
    const results = JSON.parse(formatGradescope({ ...MIXED, warnings: ['x.ts matches nothing.'] }, 'Week 1'))
    expect(results).toMatchObject({
      score: 2,
      output_format: 'text',
      test_output_format: 'text',
      test_name_format: 'text',
    })
    expect(results.output).toBe('Week 1: 1 of 6 challenges passed.\nWarning: x.ts matches nothing.')
    expect(results.tests.map(({ status }) => status)).toEqual(['passed', ...Array(5).fill('failed')])
    expect(results.tests.every(({ visibility }) => visibility === 'visible')).toBe(true)
    expect(results.tests[1]).toMatchObject({
      name: 'b',
      score: 0,
      max_score: 2,
      output: expect.stringContaining('Box<T>'),
    })
  })
})

describe('classroom50', () => {
  const run = classroom50Run(CLASSROOM_50)
  const format = (results, partialCredit) =>
    JSON.parse(formatClassroom50(reportOf(results), run, partialCredit, new Date('2026-03-04T05:06:07.890Z')))

  test("has the schema's fields and no others", () => {
    expect(format([result('a', 'passed'), failing('b')], false)).toEqual({
      schema: 'classroom50/result/v1',
      classroom: 'types',
      assignment: 'week-1',
      submission: CLASSROOM_50.SUBMISSION_TAG,
      commit: CLASSROOM_50.COMMIT_URL,
      release: CLASSROOM_50.RELEASE_URL,
      review: CLASSROOM_50.COMMIT_URL,
      datetime: '2026-03-04T05:06:07Z',
      score: 2,
      'max-score': 4,
      tests: [
        { 'test-name': 'a', passed: true, score: 2, 'max-score': 2 },
        { 'test-name': 'b', passed: false, score: 0, 'max-score': 2 },
      ],
    })
  })

  test('scores in hundredths when there can be fractions, whether or not this student has any', () => {
    expect(format([failing('a', '', { points: 0.29 })], true)).toMatchObject({ score: 29, 'max-score': 200 })
    expect(format([result('a', 'passed')], true)).toMatchObject({ score: 200, 'max-score': 200 })
    expect(format([failing('a', '', { maxPoints: 1.5 })], false)).toMatchObject({ score: 0, 'max-score': 150 })
  })

  test('names what the environment lacks', () => {
    expect(() => classroom50Run({ ...CLASSROOM_50, ASSIGNMENT: '' })).toThrow('needs ASSIGNMENT in the environment')
  })
})
