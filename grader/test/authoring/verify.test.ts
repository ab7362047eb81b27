import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scaffold } from '../../src/authoring/scaffold.ts'
import { verifySuite } from '../../src/authoring/verify.ts'
import { removeTree } from '../../src/disk/tree.ts'
import { openSuite } from '../../src/suite/open.ts'
import { typedrill } from '../support/cli.ts'
import { folder, writeFiles } from '../support/files.ts'

const C = 'challenges/10-seats/010-pair'
const S = 'solutions/10-seats/010-pair'
const read = (dir, file) => readFileSync(join(dir, file), 'utf8')
const write = (file, text) => (dir) => writeFiles(dir, { [file]: text })
const remove = (file) => (dir) => removeTree(join(dir, file))
const edit = (file, from, to) => (dir) => writeFiles(dir, { [file]: read(dir, file).replace(from, to) })
const addCase = (member) => edit(`${C}/test-cases.ts`, /\}\n$/, `${member}\n}\n`)
const onlyCases = (visible, hidden) => (dir) => {
  edit(`${C}/test-cases.ts`, /Cases = [\s\S]*/, `Cases = { visible: ${visible} }`)(dir)
  edit(`${S}/hidden-cases.ts`, /Cases = [\s\S]*/, `Cases = { hidden: ${hidden} }`)(dir)
}

async function flawsAfter(damage, options = { strict: true }) {
  const dir = folder()
  scaffold(dir, 'seats/pair', 'medium')
  damage(dir)
  return (await verifySuite(await openSuite(dir), { jobs: 1, ...options })).flaws
    .map(({ path, message }) => `${path}: ${message}`)
    .join('\n')
}

test('a scaffolded challenge is sound', async () => {
  expect(await flawsAfter(() => {})).toBe('')
})

test('an exam challenge needs no hints', async () => {
  expect(await flawsAfter(edit(`${C}/README.md`, /## Hints[\s\S]*/, ''))).toBe('')
})

test.each([
  [/starter must compile.*passes every case/, edit(`${C}/README.md`, '= unknown', '= [T, T]')],
  [/starter must compile.*Cannot find name/, edit(`${C}/README.md`, '= unknown', '= Todo')],
  [/solution.ts: The solution must pass/, edit(`${S}/solution.ts`, '[T, T]', '[T]')],
  [/spread.ts: An alternative must pass/, edit(`${S}/alternatives/spread.ts`, ', T]', ']')],
  [/is the solution again/, edit(`${S}/alternatives/spread.ts`, '...[T]', 'T')],
  [/needs a right answer written another way/, remove(`${S}/alternatives`)],
  [/array.ts: A mistake must.*passes every case/, edit(`${S}/mistakes/array.ts`, 'T[]', '[T, T]')],
  [/array.ts: A mistake must.*status is error/, edit(`${S}/mistakes/array.ts`, 'T[]', 'U[]')],
  [/only hidden cases/, edit(`${S}/mistakes/array.ts`, 'T[]', '[T] extends [object] ? 0 : [T, T]')],
  [/open with a comment/, edit(`${S}/mistakes/array.ts`, /^.*\n/, '')],
  [/not a slip/, edit(`${S}/mistakes/array.ts`, 'T[]', 'any')],
  [/fails just as array.ts/, write(`${S}/mistakes/list.ts`, '// A list.\nexport type Pair<T> = Array<T>')],
  [/at least 2 mistakes/, remove(`${S}/mistakes/array.ts`)],
  [
    /`any` passes.*`never` passes/s,
    onlyCases(
      'Expect<Equal<[Pair<1>] extends [unknown[]] ? 1 : 0, 1>>',
      'Expect<Equal<[Pair<2>] extends [unknown[]] ? 1 : 0, 1>>',
    ),
  ],
  [
    /`unknown` passes/,
    onlyCases(
      'Expect<Equal<[[1, 1]] extends [Pair<1>] ? 1 : 0, 1>>',
      'Expect<Equal<[[2, 2]] extends [Pair<2>] ? 1 : 0, 1>>',
    ),
  ],
  [
    /unchanged input passes/,
    onlyCases("Expect<Equal<Pair<[1, 2]>['length'], 2>>", "Expect<Equal<Pair<[3, 4]>['length'], 2>>"),
  ],
  [
    /only the inputs of the visible/,
    onlyCases('Expect<Equal<Pair<1>, [1, 1]>>', 'Expect<Equal<Pair<One>, [1, 1]>> }\ntype One = 1\n{'),
  ],
  [/no cases/, write(`${C}/test-cases.ts`, 'export type Cases = {}')],
  [/hidden-cases.ts: There are no cases/, write(`${S}/hidden-cases.ts`, 'export type Cases = {}')],
  [/"empty" is vacuous/, addCase('empty: Expect<never>')],
  [/"empty" is vacuous/, addCase('empty: Expect<any>')],
  [/"empty" is vacuous: it does not use the answer/, addCase('empty: Expect<Equal<1, 1>>')],
  [/compares a type with itself/, addCase('empty: Expect<Equal<Pair<1>, Pair<1>>>')],
  [/"typo" is vacuous.*Cannot find name 'Strng'/, addCase('// @ts-expect-error\ntypo: Pair<Strng>')],
  [/"typo" is vacuous.*'lenght'/, addCase("// @ts-expect-error\ntypo: Pair<string['lenght']>")],
  [/has the name of another case/, addCase("'pairs objects': Expect<Equal<Pair<1>, [1, 1]>>")],
  [/"difficulty" must be one of/, edit(`${C}/README.md`, 'medium', 'tricky')],
  [/Did you mean "forbid"/, edit(`${C}/README.md`, 'difficulty', 'forbids: [Pick]\ndifficulty')],
  [/forbids "Pik"/, edit(`${C}/README.md`, 'difficulty', 'forbid: [Pik, Pick, Debug]\ndifficulty')],
  [/must open with front matter/, edit(`${C}/README.md`, /^---/, '')],
  [/two or three hints/, edit(`${C}/README.md`, /<details>[\s\S]*?<\/details>/, '')],
  [/Hint 1 is empty/, edit(`${C}/README.md`, /An array type.*/, '')],
  [/Hint 1 gives the answer away/, edit(`${C}/README.md`, /An array type.*/, 'Write `export type Pair<T> = [T, T]`.')],
  [/10-seats.README.md: Line 8: the type of Size is not 3/, edit('challenges/10-seats/README.md', '=> 2', '=> 3')],
  [/solutions.*README.md: Line 6: this code block does not compile/, edit(`${S}/README.md`, '<string>', '<Text>')],
  [/notes.txt: This is stray/, write(`${C}/notes.txt`, '')],
  [/020-gone: This is stray/, write('solutions/10-seats/020-gone/solution.ts', '')],
  [/hidden-cases.ts: This file is missing/, remove(`${S}/hidden-cases.ts`)],
  [/10-seats.README.md: This file is missing/, remove('challenges/10-seats/README.md')],
  [/must extend/, write(`${C}/tsconfig.json`, '{}')],
  [
    /generated from seed 1/,
    write(`${S}/generate.ts`, "export const generate = () => ({ type: 'Pair<1>', expected: '[1]' })"),
  ],
  [
    /generate.ts failed: no dice/,
    write(`${S}/generate.ts`, "export const generate = () => { throw new Error('no dice') }"),
  ],
  [/index is not current/, edit(`${C}/README.md`, '"Pair"', 'Couple')],
])('names the flaw %s', async (flaw, damage) => {
  expect(await flawsAfter(damage)).toMatch(flaw)
})

test("a learner's edit to a template is a flaw only when strict", async () => {
  const solve = edit(`${C}/template.ts`, 'unknown', '[T, T]')
  expect(await flawsAfter(solve)).toMatch(/template is not the README's starter/)
  expect(await flawsAfter(solve, { strict: false })).toBe('')
})

test('one mistake and no alternative is sound, though not strictly', async () => {
  const pare = (dir) => {
    for (const file of ['alternatives', 'mistakes/array.ts']) remove(`${S}/${file}`)(dir)
  }
  expect(await flawsAfter(pare, { strict: false })).toBe('')
  expect(await flawsAfter(remove(`${S}/mistakes`), { strict: false })).toMatch(/at least 1 mistake/)
})

test('new and verify work from the command line, and new overwrites nothing', async () => {
  const suite = join(folder(), 'my exam')
  const run = (...args) => typedrill([...args, '--suite', suite])
  expect((await run('new', 'seats/pair')).code).toBe(0)
  expect((await run('new', 'seats/trio')).stdout).toContain('020-trio')
  expect(await run('verify', '--strict')).toMatchObject({ code: 0, stdout: 'Verified 2 challenges: all sound.\n' })
  write(`${S}/solution.ts`, 'mine')(suite)
  expect(await run('new', 'rows/pair')).toMatchObject({ code: 2, stderr: expect.stringContaining('is taken') })
  expect((await run('new', '../pair')).code).toBe(2)
  expect(read(suite, `${S}/solution.ts`)).toBe('mine')
  expect(await run('verify', 'pair')).toMatchObject({ code: 1, stdout: expect.stringContaining('solution.ts') })
})

test('--strict asks for the idea of an alternative, and a suite without one is still sound', async () => {
  const suite = folder()
  scaffold(suite, 'seats/pair', 'medium')
  const verify = () => typedrill(['verify', '--strict', '--suite', suite])
  expect(await verify()).toMatchObject({ code: 0, stderr: '' })
  edit(`${S}/alternatives/spread.ts`, /^.*\n/, '')(suite)
  expect(await verify()).toMatchObject({ code: 0, stderr: expect.stringMatching(/spread\.ts: .* gives its idea/) })
})
