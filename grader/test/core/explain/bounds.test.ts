import fc from 'fast-check'
import { afterAll, expect, test } from 'vitest'
import { Judge } from '../../../src/core/judge.ts'
import { Grader } from '../../../src/runner/grader.ts'
import { typedrill } from '../../support/cli.ts'
import { challenge, folder } from '../../support/files.ts'

const grader = new Grader({ jobs: 1 })
afterAll(() => grader.close())

const many = (count, part, separator) => Array.from({ length: count }, (_, at) => part(at)).join(separator)
const first = (body, more = '') => `export type First<T extends readonly unknown[]${more}> = ${body}\n`
const ELSE = 'T extends [infer A, ...unknown[]] ? A :'

/** Wrong answers to `first-item`, each with the largest size that is within the limits. */
const SHAPES = {
  'a wide union': [26_000, (n) => first(`${ELSE} ${many(n, String, '|')}`)],
  'a wide union of patterns': [9000, (n) => first(`T[0] extends ${many(n, (at) => `'k${at}'`, '|')} ? 1 : T[0]`)],
  'a wide object': [20_000, (n) => first(`${ELSE} { ${many(n, (at) => `k${at}: T`, ';')} }`)],
  'a long chain': [400, (n) => first(`${many(n, (at) => `T extends [${at}, 0] ? First<[${at}]> :`, '\n')} T[0]`)],
  'many type parameters': [
    500,
    (n) =>
      first(
        `${ELSE} 0`,
        many(n, (at) => `, P${at} = 0`, ''),
      ),
  ],
  'aliases in use': [
    5000,
    (n) => first(`${ELSE} [${many(n, (at) => `A${at}<T>`, ',')}]`) + many(n, (at) => `type A${at}<T> = T`, '\n'),
  ],
  'recursive aliases': [
    3000,
    (n) =>
      first(`${ELSE} [${many(n, (at) => `R${at}<T>`, ',')}]`) +
      many(n, (at) => `type R${at}<T> = T extends [0, ...infer U] ? R${at}<U> : 0`, '\n'),
  ],
  'scratch aliases': [8000, (n) => first(`${ELSE} 0`) + many(n, (at) => `type A${at} = ${at}`, '\n')],
}

/** Grades a text, and counts the characters that explaining it gave to the compiler. */
async function explained(text) {
  let characters = 0
  const judge = new Judge({
    run(spec, ...rest) {
      for (const file of Object.values(spec.files)) characters += file.length
      return grader.compiler.run(spec, ...rest)
    },
  })
  const answer = { file: 'a.ts', text }
  const verdict = await judge.check(challenge('first-item'), answer)
  return { verdict, result: await judge.explain(challenge('first-item'), answer, verdict), characters }
}

test.each(Object.keys(SHAPES))('explaining %s takes bounded work, and leaves the verdict', async (shape) => {
  const [largest, make] = SHAPES[shape]
  const sizes = [largest, ...fc.sample(fc.integer({ min: 10, max: largest / 10 }), { seed: 19, numRuns: 1 })]
  for (const size of sizes) {
    const { verdict, result, characters } = await explained(make(size))
    expect(verdict.status).toBe('failed')
    expect(result).toMatchObject(verdict)
    expect(characters).toBeLessThan(14_000_000)
  }
})

test('a slip is still found beside a helper that is too large to edit', async () => {
  const text = `${first(`T extends [infer A, ...unknown[]] ? A : Extract<Wide, ''>`)}type Wide = ${many(1000, String, '|')}`
  expect((await explained(text)).result.causes[0].kind).toBe('readonly-pattern')
})

test('the widest union gets its verdict and a warning within a small heap', async () => {
  const answers = folder({ 'first-item.ts': SHAPES['a wide union'][1](26_000) })
  const env = { NODE_OPTIONS: '--max-old-space-size=256' }
  const { stdout } = await typedrill(['first-item', '--answers', answers, '--format', 'json'], { env })
  expect(JSON.parse(stdout).challenges).toMatchObject([
    { status: 'failed', warnings: [expect.stringContaining('too large')] },
  ])
})
