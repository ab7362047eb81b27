import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { scaffold } from '../../src/authoring/scaffold.ts'
import { verifySuite } from '../../src/authoring/verify.ts'
import { EXACTLY } from '../../src/core/inspect/case-helpers.ts'
import { removeTree } from '../../src/disk/tree.ts'
import { grade } from '../../src/index.ts'
import { drawCases } from '../../src/suite/course/draw/draws.ts'
import { openSuite } from '../../src/suite/open.ts'
import { typedrill } from '../support/cli.ts'
import { challenge, course, folder, writeFiles } from '../support/files.ts'
import { failing, gradingWith } from '../support/grading.ts'

const C = 'challenges/10-seats/010-pair'
const S = 'solutions/10-seats/010-pair'
const DRAWN = 'holds on inputs drawn from all that the rules allow'
/** Holds on every written case of the scaffold. */
const DROPS_NULL = 'export type Pair<T> = [Exclude<T, null>, Exclude<T, null>]\n'

const read = (dir, file) => readFileSync(join(dir, file), 'utf8')
const generator = (body) => ({ [`${S}/generate.ts`]: `export const generate = (draw) => ${body}\n` })

function suiteWith(files = {}) {
  const dir = folder()
  scaffold(dir, 'seats/pair', 'medium')
  return writeFiles(dir, files)
}

async function verify(dir, options) {
  const { flaws, draws } = await verifySuite(await openSuite(dir), { jobs: 1, ...options })
  return { draws, flaws: flaws.map(({ path, message }) => `${path}: ${message}`).join('\n') }
}

async function written(files = {}) {
  const dir = suiteWith(files)
  expect((await verify(dir, { draws: 200, writeCases: true, strict: true })).flaws).toBe('')
  return dir
}

async function resultOf(dir, text, options = {}) {
  const report = await grade({ suite: dir, answers: folder({ 'pair.ts': text }), jobs: 1, ...options })
  return report.challenges[0]
}

describe('drawn cases', () => {
  test.each(['resident', 'tsc'])('fail what the written ones pass, by the smallest input (%s)', async (engine) => {
    const dir = await written()
    expect(failing(await resultOf(dir, DROPS_NULL, { engine }))).toEqual([
      {
        name: DRAWN,
        hidden: true,
        passed: false,
        expression: 'Pair<null>',
        expected: '[null, null]',
        actual: '[never, never]',
      },
    ])
    const right = await resultOf(dir, read(dir, `${S}/alternatives/spread.ts`), { engine })
    expect(right.status).toBe('passed')
    expect(right.cases.filter(({ name }) => name === DRAWN)).toHaveLength(1)

    removeTree(join(dir, S, 'drawn-cases.ts'))
    expect((await resultOf(dir, DROPS_NULL, { engine })).status).toBe('passed')
  })

  test('need no generator, and show no input when hidden ones are withheld', async () => {
    const dir = await written()
    removeTree(join(dir, S, 'generate.ts'))
    const result = await resultOf(dir, DROPS_NULL, { showHidden: false })
    expect(failing(result)).toEqual([{ name: DRAWN, hidden: true, passed: false }])
    expect(JSON.stringify(result)).not.toContain('Pair<null>')
  })

  test('are not checked for a recursion that runs out on a written case', async () => {
    const endless = "export type Pair<T, Seen extends 0[] = []> = T extends Seen['length'] ? 0 : Pair<T, [...Seen, 0]>"
    const result = await resultOf(await written(), endless)
    expect(result.status).toBe('failed')
    expect(result.cases.map(({ name }) => name)).not.toContain(DRAWN)
  })

  test('see where a rest member stands, which Equal does not', async () => {
    const dir = await written(generator("({ type: 'Pair<[...number[], string]>' })"))
    const flattens = 'type Flat<T> = T extends unknown[] ? T[number][] : T\nexport type Pair<T> = [Flat<T>, Flat<T>]'
    const [miss] = failing(await resultOf(dir, flattens))
    expect(miss).toMatchObject({ name: DRAWN, expression: 'Pair<[...number[], string]>' })
    expect(miss.given).toBeUndefined()
  })

  test('take any of the results that a README allows, and no other', async () => {
    const dir = await written(generator("({ type: 'Pair<never>', expected: ['[never, never]', 'never'] })"))
    const answer = (result) => `export type Pair<T> = [T] extends [never] ? ${result} : [T, T]`
    expect((await resultOf(dir, answer('never'))).status).toBe('passed')
    expect(failing(await resultOf(dir, answer('[]')))).toMatchObject([{ expected: '[never, never]', actual: '[]' }])
  })

  test('let the solution say which uses are refused, and show what they are given', async () => {
    const use =
      "`const pair: Pair<${draw.given('interface Seat { row: 1 }')}> = [{ row: 1 }, ${draw.pick(['null', '{ row: 1 }'])}]`"
    const dir = await written(generator(`({ use: ${use} })`))
    const lax = 'export type Pair<T> = [T] extends [{ row: 1 }] ? [T, T | null] : [T, T]'
    expect(failing(await resultOf(dir, lax))).toMatchObject([
      { given: ['interface Seat { row: 1 }'], message: 'This must be a compile error, but it compiles.' },
    ])
  })

  test('are drawn afresh for a seed, with results from the solution', async () => {
    const dir = suiteWith(generator("({ type: `Pair<${draw.pick(['1', 'null'])}>` })"))
    expect(failing(await resultOf(dir, DROPS_NULL, { seed: 3 }))).toMatchObject([
      { name: 'inputs generated from seed 3', expected: '[null, null]' },
    ])
    removeTree(join(dir, S, 'solution.ts'))
    await expect(resultOf(dir, DROPS_NULL, { seed: 3 })).rejects.toThrow(/solution.ts, which is missing/)
  })

  test('keep a special case, and what any draw of an input named', async () => {
    const body = `{
      if (draw.chance(0.02)) return { type: 'Pair<symbol>' }
      if (draw.chance(0.002)) return draw.feature('the edge'), { type: 'Pair<900>' }
      return { type: draw.chance(0.5) ? \`Pair<\${draw.int(100, 999)}>\` : \`Pair<\${draw.pick([900, 901])}>\` }
    }\nexport const keep = 4`
    const dir = suiteWith(generator(body))
    await verify(dir, { draws: 2000, writeCases: true })
    expect(read(dir, `${S}/drawn-cases.ts`)).toMatch(/Pair<900>.*Pair<symbol>/s)
  })

  test('include an input for each known wrong answer, and name one that none fails', async () => {
    const dir = suiteWith({
      ...generator('({ type: `Pair<${draw.int(0, 400)}>` })\nexport const keep = 1'),
      [`${S}/wrong-answers/rare.ts`]: 'export type Pair<T> = [T] extends [17 | 27 | 37 | 47] ? 0 : [T, T]\n',
    })
    expect((await verify(dir, {})).flaws).toMatch(/rare.ts: A wrong answer must compile and fail, but it passes/)
    const { flaws, draws } = await verify(dir, { draws: 200, writeCases: true })
    expect(flaws).toBe('')
    expect(draws.kept).toBeLessThan(8)
    expect(draws.unnoticed).toEqual([join(dir, S, 'mistakes', 'distributes.ts')])
  })
})

describe('verify', () => {
  test.each([
    [
      /solution.ts: The solution and the generator disagree on 1 of 2 .*Pair<2>/s,
      generator("({ type: `Pair<${draw.pick([1, 2])}>`, expected: '[1, 1]' })"),
    ],
    [
      /null.ts: This alternative and the expected results disagree.*Pair<null>/s,
      { [`${S}/alternatives/null.ts`]: DROPS_NULL },
    ],
    [/generate.ts: With the solution, 1 drawn input cannot be compiled/, generator("({ type: 'Pair<1, 2>' })")],
    [/cannot be compiled.*Cannot find name 'Piar'/s, generator("({ use: 'type Try = Piar<1>', refused: true })")],
    [/cannot be compiled.*refers to a value/s, generator("({ use: 'type Try = Pair<isNaN>', refused: true })")],
    [/solution and the generator disagree/, generator("({ use: 'type Try = Pair<1>', refused: true })")],
    [/result cannot be written out/, generator("({ type: 'Pair<{ id: 1 }>' })")],
    [/generate.ts failed: it must return/, generator("({ expected: '1' })")],
  ])('with --write-cases reports %s, and writes nothing', async (flaw, files) => {
    const dir = suiteWith(files)
    expect((await verify(dir, { draws: 200, writeCases: true })).flaws).toMatch(flaw)
    expect(existsSync(join(dir, S, 'drawn-cases.ts'))).toBe(false)
  })

  test.each([
    ['generate.ts', "'any', 'unknown'", "'any'"],
    ['solution.ts', '[T, T]', '[first: T, second: T]'],
    ['drawn-cases.ts', /type Case1 .*/, ''],
  ])('with --strict notices a change to %s', async (file, from, to) => {
    const dir = await written()
    writeFiles(dir, { [`${S}/${file}`]: read(dir, `${S}/${file}`).replace(from, to) })
    // The generator has been loaded in this process, so another reads it.
    const { code, stdout } = await typedrill(['verify', '--strict', '--suite', dir])
    expect(stdout).toMatch(/drawn-cases.ts\n.*out of date/)
    expect(code).toBe(1)
  })

  test('writes the same file each time, and takes it with Windows line ends', async () => {
    const [dir, again] = [await written(), await written()]
    const text = read(dir, `${S}/drawn-cases.ts`)
    expect(read(again, `${S}/drawn-cases.ts`)).toBe(text)
    writeFiles(dir, { [`${S}/drawn-cases.ts`]: text.replaceAll('\n', '\r\n') })
    expect((await verify(dir, { strict: true })).flaws).toBe('')
  })

  test('takes a file that generators share, and notices a change to it', async () => {
    const dir = await written({
      'solutions/seats.ts': "export const seats = ['1', 'null']\n",
      [`${S}/generate.ts`]:
        "import { seats } from '../../seats.ts'\nexport const generate = ({ pick }) => ({ type: `Pair<${pick(seats)}>` })\n",
    })
    writeFiles(dir, { 'solutions/seats.ts': "export const seats = ['2']\n", 'solutions/spare.ts': 'export {}\n' })
    const { stdout } = await typedrill(['verify', '--strict', '--suite', dir])
    expect(stdout).toMatch(/drawn-cases.ts\n.*out of date/)
    expect(stdout).toMatch(/spare.ts\n.*stray/)
    expect(stdout).not.toMatch(/seats.ts\n.*stray/)
  })

  const withCase = (member, rest = '') => {
    const dir = suiteWith()
    const cases = read(dir, `${C}/test-cases.ts`).replace(/\}\n$/, `${member}\n}\n${rest}`)
    return verify(writeFiles(dir, { [`${C}/test-cases.ts`]: cases }), {})
  }

  test.each(['[...1[], 2]', 'typeof Shape'])('refuses an Equal that cannot see %s, and takes Exactly', async (type) => {
    const rest = 'type Shape = 1\ndeclare const Shape: abstract new () => 1\n'
    const member = (helper) => `odd: Expect<${helper}<Pair<${type}>[0], ${type}>>`
    expect((await withCase(member('Equal'), rest)).flaws).toMatch(/"odd" cannot fail on .*Compare with `Exactly`/)
    expect((await withCase(member('Exactly'), rest + EXACTLY)).flaws).toBe('')
  })

  test('refuses a comparison that holds whatever the answer', async () => {
    const { flaws } = await withCase('odd: Expect<Equal<[Pair<1>] extends [unknown] ? 1 : 0, 1>>')
    expect(flaws).toMatch(/"odd" cannot fail: it holds for the starter/)
  })
})

describe('the course', () => {
  const gradeText = gradingWith()

  test('has drawn cases for nearly every challenge, and a generator behind each', () => {
    const has = (name) => course.entries.filter(({ solutionDir }) => existsSync(join(solutionDir, name)))
    expect(has('drawn-cases.ts')).toEqual(has('generate.ts'))
    expect(has('drawn-cases.ts').length).toBeGreaterThanOrEqual(195)
  })

  test('shows a drawn input as a learner would write it', async () => {
    const dropsNull =
      'export type MyPick<T, K extends keyof T> = { [P in K]: {} extends Pick<T, P> ? Exclude<T[P], null> : T[P] }'
    const result = await gradeText({ ...challenge('pick'), forbid: [] }, dropsNull)
    const drawn = failing(result).find(({ name }) => name === DRAWN)
    expect(drawn.expression).toMatch(/^MyPick<.{1,120}>$/)
    expect(JSON.stringify(drawn)).not.toMatch(/_given|Expect</)
  })

  test('draws the same inputs for a seed, and others for another', async () => {
    const codesOf = async (id, seed) =>
      (await drawCases(challenge(id), { seed, count: 40, withLarge: false })).map(({ code }) => code)
    const ids = fc.constantFrom('pick', 'curry', 'glob-match', 'builder', 'split')
    await fc.assert(
      fc.asyncProperty(ids, fc.integer(), async (id, seed) => {
        expect(await codesOf(id, seed)).toEqual(await codesOf(id, seed))
        expect(await codesOf(id, seed + 1)).not.toEqual(await codesOf(id, seed))
      }),
      { seed: 1, numRuns: 15 },
    )
  })
})
