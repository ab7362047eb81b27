import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { checkMutants, startMutantRun } from '../../src/authoring/check-mutants.ts'
import { scaffold } from '../../src/authoring/scaffold.ts'
import { Grader } from '../../src/runner/grader.ts'
import { openSuite } from '../../src/suite/open.ts'
import { typedrill } from '../support/cli.ts'
import { folder, writeFiles } from '../support/files.ts'

const C = 'challenges/10-text/010-trim'
const S = 'solutions/10-text/010-trim'

const TRIM = `type Blank = ' ' | '_'
export type Trim<T> = T extends \`\${Blank}\${infer Rest}\` ? Trim<Rest> : T
`
const SPACES = { "'  a'": "'a'", "'b'": "'b'" }
const THOROUGH = { ...SPACES, "'_c'": "'c'" }
const UNDERSCORE = "member in Blank: without '_'"
const UNION = 'distribution in Trim: off for T extends `${Blank}${infer Rest}`'
const ONE_LITERAL = `# T is one literal.\n${UNION}\n`

function casesOf(rows) {
  const members = Object.entries(rows).map(
    ([input, gives], at) => `  'row ${at}': Expect<Equal<Trim<${input}>, ${gives}>>`,
  )
  return `import type { Equal, Expect } from '@type-challenges/utils'
import type { Trim } from './template'

export type Cases = {\n${members.join('\n')}\n}\n`
}

function suiteWith({ solution = TRIM, cases = THOROUGH, hidden = { "' d'": "'d'" }, records }) {
  const dir = folder()
  scaffold(dir, 'text/trim', 'easy')
  writeFiles(dir, {
    [`${C}/test-cases.ts`]: casesOf(cases),
    [`${S}/hidden-cases.ts`]: casesOf(hidden),
    [`${S}/solution.ts`]: solution,
    ...(records !== undefined && { [`${S}/equivalents.txt`]: records }),
  })
  return dir
}

async function mutate(fixture) {
  const suite = await openSuite(suiteWith(fixture))
  const grader = new Grader({ jobs: 1 })
  const run = startMutantRun(grader)
  const flaws = []
  try {
    const note = (path, message) => flaws.push(`${path}: ${message}`)
    await checkMutants(grader, suite.read(suite.entries[0]), run, note)
  } finally {
    await Promise.all([grader.close(), run.sifter.close()])
  }
  return { tally: run.tally, flaws }
}

test('a hole is reported by its line and name', async () => {
  const { tally, flaws } = await mutate({ cases: SPACES, records: ONE_LITERAL })
  expect(flaws).toEqual([expect.stringMatching(/solution.ts: No case notices 1 mutant\./)])
  expect(flaws[0].split('\n').slice(1)).toEqual([`  line 1  ${UNDERSCORE}`])
  expect(tally).toMatchObject({ equivalent: 1, survived: 1 })
})

test('a visible or a hidden case closes it', async () => {
  const open = await mutate({ cases: SPACES, records: ONE_LITERAL })
  const closed = { flaws: [], tally: { caught: open.tally.caught + 1, equivalent: 1, survived: 0 } }
  expect(await mutate({ records: ONE_LITERAL })).toEqual(closed)
  expect(await mutate({ cases: SPACES, hidden: { "'_d'": "'d'" }, records: ONE_LITERAL })).toEqual(closed)
})

test('a case that tests size closes a hole too', async () => {
  const { flaws } = await mutate({
    cases: { ...SPACES, [`'_${'e'.repeat(130)}'`]: `'${'e'.repeat(130)}'` },
    records: ONE_LITERAL,
  })
  expect(flaws).toEqual([])
})

test('a mutant that does not compile is not counted', async () => {
  const solution = 'export type Trim<T> = T extends string ? `${T}` : never\n'
  const cases = { "'a'": "'a'", "'b' | 1": "'b'" }
  const loose = await mutate({ solution: solution.replace('`${T}`', 'T'), cases, hidden: cases })
  const strict = await mutate({ solution, cases, hidden: cases })
  // Outside the true branch, T is not known to fit in a template literal.
  expect(strict).toEqual({ flaws: [], tally: { ...loose.tally, caught: loose.tally.caught - 1 } })
})

test('a hole is found though the sieve cannot compile the mutant', async () => {
  // Without distribution, the compiler looks at the tail call, whose result the sieve's leash hides.
  const solution = `type Dots<T extends string, N extends number, Seen extends 0[] = []> = Seen['length'] extends N
  ? ''
  : T extends \`\${infer _First}\${infer Rest}\`
    ? Dots<Rest, N, [...Seen, 0]>
    : \`.\${Dots<'', N, [...Seen, 0]>}\`
export type Trim<T extends string, N extends number = 2> = \`\${Dots<T, N>}\${T}\`
`
  const cases = { "'a'": "'.a'", "'abc'": "'abc'" }
  const { flaws } = await mutate({ solution, cases, hidden: cases })
  expect(flaws).toEqual([expect.stringContaining('distribution in Dots: off for T extends')])
})

describe('a record', () => {
  test.each([UNION, 'distribution in Trim', 'distribution'])('covers a mutant as %s', async (record) => {
    const { tally, flaws } = await mutate({ records: `# T is one literal.\n${record}\n` })
    expect(flaws).toEqual([])
    expect(tally).toMatchObject({ equivalent: 1, survived: 0 })
  })

  test('covers no other kind', async () => {
    const { flaws } = await mutate({ cases: SPACES, records: '# T is one literal.\ndistribution\n' })
    expect(flaws).toEqual([expect.stringContaining(UNDERSCORE)])
  })

  test.each([
    ['a case catches its mutant', UNDERSCORE],
    ['its mutant is gone', "member in Blank: without '-'"],
    ['cases catch its whole kind', 'member'],
    ['it has only the start of a declaration', 'distribution in Tr'],
    ['it has only the start of a change', 'distribution in Trim: off'],
  ])('is stale when %s', async (_, record) => {
    const { flaws } = await mutate({ records: `${ONE_LITERAL}${record}\n` })
    expect(flaws).toEqual([expect.stringMatching(/equivalents.txt: Line 3: no mutant that passes matches/)])
  })

  test.each([
    [`${UNION}\n`, /Line 1: give the reason/],
    [`#\n${UNION}\n`, /Line 2: give the reason/],
    [`# T is one literal.\n\n${UNION}\n`, /Line 3: give the reason/],
    ['# T is one literal.\nunions\n', /Line 2: a record starts with one of branch, /],
  ])('that is written %j covers nothing', async (records, flaw) => {
    expect((await mutate({ records })).flaws).toEqual([expect.stringMatching(flaw), expect.stringContaining(UNION)])
  })

  test.each(['utf8', 'utf16le'])('is read from %s with a BOM and CRLF', async (encoding) => {
    const records = Buffer.from(`\uFEFF${ONE_LITERAL.replaceAll('\n', '\r\n')}`, encoding)
    expect((await mutate({ records })).flaws).toEqual([])
  })
})

test('the command counts the mutants, and exits 1 for a hole only with --mutants', async () => {
  const suite = join(folder(), 'exam')
  const run = (...args) => typedrill([...args, '--suite', suite])
  await run('new', 'seats/pair')
  const solution = 'solutions/10-seats/010-pair'
  writeFiles(suite, { [`${solution}/solution.ts`]: 'export type Pair<T extends {} | null> = [T, T]\n' })
  expect(await run('verify')).toMatchObject({ code: 0 })
  const found = await run('verify', '--mutants')
  expect(found).toMatchObject({ code: 1, stdout: expect.stringContaining('line 1  member in Pair: without null') })
  expect(found.stdout).toContain('Tried 2 mutants: 1 caught, 0 recorded as equivalent, 1 unnoticed.')

  writeFiles(suite, { [`${solution}/equivalents.txt`]: '# A seat is never null.\nmember in Pair: without null\n' })
  expect(await run('verify', '--mutants')).toMatchObject({
    code: 0,
    stdout: 'Tried 2 mutants: 1 caught, 1 recorded as equivalent, 0 unnoticed.\nVerified 1 challenge: all sound.\n',
  })
})
