import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { costsOf, describeCost } from '../../../src/core/learning/cost.ts'
import { otherWays, withoutRepeats } from '../../../src/core/learning/solutions.ts'
import { Grader } from '../../../src/runner/grader.ts'
import { readSolutions } from '../../../src/suite/course/solutions.ts'
import { typedrill } from '../../support/cli.ts'
import { challenge, course, PICK, PICK_WITHOUT_MODIFIERS, suiteOf, writeFiles } from '../../support/files.ts'
import { PICK_TEMPLATE } from '../../support/handout.ts'

const grader = new Grader({ jobs: 1 })
afterAll(() => grader.close())

const SOLUTION = 'type Half<T> = [T]\n\n// Twice.\nexport type Pair<T> = [\n  ...Half<T>,\n  T,\n]\n'
const block = (code) => `\`\`\`ts\n${code}\n\`\`\`\n\n`

test.each([
  ['a quote under the title goes', `# Pair\n\n${block('type Pair<T> = [...Half<T>, T];')}Why.`, '# Pair\n\nWhy.'],
  ['its examples stay', block('type Half<T> = [T]\n\ntype One = Half<1> // => [1]'), /^```\w+\ntype One .*\[1\]\n```/],
  ['prose still has something to point at', `So:\n\n${block(SOLUTION)}`, 'So:\n\n_See `Half` and `Pair`, above._\n\n'],
  ['another version of a type stays', block('type Half<T> = T[]'), block('type Half<T> = T[]')],
])('%s', (_, explanation, expected) => {
  expect(withoutRepeats(explanation, SOLUTION)).toEqual(expected.test ? expect.stringMatching(expected) : expected)
})

test('no page of the course repeats a type of its solution, or loses a word of its prose or an example', () => {
  const squeezed = (text) => text.replace(/export |\s/g, '')
  const kept = (page) => [...page.replace(/^```[\s\S]*?^```/gm, '').split('\n'), ...(page.match(/\/\/ =>.*/g) ?? [])]
  for (const entry of course.entries) {
    const { text, explanation } = readSolutions(entry)
    const types = text.match(/^(export )?type .*(\n[ >\]}].*)*/gm) ?? []
    expect(types.filter((type) => squeezed(explanation).includes(squeezed(type)))).toEqual([])
    const stored = readFileSync(join(entry.solutionDir, 'README.md'), 'utf8').replaceAll('\r', '')
    expect(kept(stored).filter((line) => !explanation.includes(line))).toEqual([])
  }
})

test('every alternative of the course has an idea of its own', () => {
  const all = course.entries.flatMap((entry) => readSolutions(entry).alternatives.map((one) => [entry.id, one]))
  expect(all.length).toBeGreaterThanOrEqual(267)
  expect(all.filter(([, { idea, text }]) => idea.length < 30 || text.includes(idea))).toEqual([])
  expect(new Set(all.map(([id, { idea }]) => id + idea)).size).toBe(all.length)
})

test('the same code has the same cost, and more work costs more', async () => {
  const solutions = readSolutions(challenge('reverse'))
  const twice = `${solutions.text.replaceAll('Reverse', 'Once')}
    export type Reverse<T extends readonly unknown[]> = Once<Once<Once<T>>>`
  const costs = (answer) => costsOf(grader.compiler, challenge('reverse'), { answer, solutions })
  const { answer, reference, alternatives } = await costs(solutions.alternatives[1].text)
  expect(alternatives).toEqual([expect.any(Number), answer])
  expect((await costs(twice)).answer).toBeGreaterThan(reference)
})

test('a cost of 0 is left out', async () => {
  const solutions = readSolutions(challenge('hello-types'))
  const costs = await costsOf(grader.compiler, challenge('hello-types'), { answer: solutions.text, solutions })
  expect(otherWays(solutions, costs)).toBe('')
  expect([describeCost(0, { yours: 5 }), describeCost(1, { yours: 0 })]).toEqual(['', 'Cost: 1 type instantiation.'])
})

test("solution shows each way with its idea, and the learner's cost only after a pass, which grade points to", async () => {
  const dir = suiteOf('pick')
  const run = async (...args) => (await typedrill(args, { cwd: dir })).stdout
  writeFiles(dir, { [PICK_TEMPLATE]: PICK_WITHOUT_MODIFIERS })
  const before = await run('solution', 'pick')
  expect(before.split('{ [Key in K]: T[Key] }')).toHaveLength(2)
  expect(before).toMatch(/Key filter\n\nMaps over every key.*\n\n {2}export type MyPick.*\n\nCost: \d+ type \w+\.\n$/)
  expect(await run('grade', 'pick')).not.toContain('solution pick')

  writeFiles(dir, { [PICK_TEMPLATE]: PICK })
  expect((await run('solution', 'pick')).match(/^Cost: \d+ .*; yours takes \d+\.$/gm)).toHaveLength(2)
  expect(await run('grade', 'pick')).toContain('typedrill solution pick')
  writeFiles(dir, { 'week.yaml': 'title: Week\nchallenges: [pick]\n' })
  for (const flag of ['--assignment=week.yaml', '--answers=challenges']) {
    expect(await run('grade', 'pick', '--suite', '.', flag)).toMatch(/1 of 1 challenge passed\n$/)
  }
})
