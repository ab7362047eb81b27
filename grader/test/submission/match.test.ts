import { describe, expect, test } from 'vitest'
import { OMIT, under, zip } from '../support/class.ts'
import { challenge, PICK, PICK_WITHOUT_MODIFIERS } from '../support/files.ts'
import { match } from './support.ts'

const LENGTH = 'export type StringLength<S extends string> = 0\n'

describe('matching', () => {
  test.each([
    'pick.ts',
    'Pick (1).TS',
    'pick-2.ts',
    'pick - Copy (2).ts',
    'pick.ts.txt',
    'pick.ts (1).txt',
    'pick.txt',
    'src/040-pick/template.ts',
    'pick/template (1).ts',
  ])('takes %s by its name, whatever it exports', async (file) => {
    const text = 'export type Other = 1\n'
    expect(await match({ [file]: text })).toEqual({ pick: { file, text }, warnings: [] })
  })

  test.each(['template.ts', 'homework.ts', 'pick/solution.ts', 'partial.ts'])(
    'takes %s by its export',
    async (file) => {
      expect(await match({ [file]: PICK })).toEqual({ pick: { file, text: PICK }, warnings: [] })
    },
  )

  test('gives one file to each challenge that it exports an answer to', async () => {
    expect(await match({ 'all.ts': PICK + OMIT })).toMatchObject({ pick: { file: 'all.ts' }, omit: { file: 'all.ts' } })
  })

  test('does not guess between challenges that share an export, unless the path names one', async () => {
    const ids = ['string-length', 'string-length-long']
    expect(await match({ 'template.ts': LENGTH }, ids)).toEqual({
      warnings: [expect.stringContaining('could answer string-length or string-length-long')],
    })
    expect((await match({ 'ada-string-length-long.ts': LENGTH }, ids))['string-length-long'].text).toBe(LENGTH)
  })

  test('does not take an answer to another challenge for its shared export', async () => {
    expect(await match({ 'string-length-long/template.ts': LENGTH }, ['string-length'])).toEqual({
      warnings: ['Not part of this assignment, so not graded: string-length-long/template.ts.'],
    })
  })

  test('prefers a named attempt to a draft, and a loose attempt to a named starter', async () => {
    expect(await match({ 'pick.ts': PICK, 'draft.ts': PICK_WITHOUT_MODIFIERS })).toEqual({
      pick: { file: 'pick.ts', text: PICK },
      warnings: ['draft.ts was not graded for pick, because pick.ts matches it better.'],
    })
    expect((await match({ 'pick/template.ts': challenge('pick').starter, 'mine.ts': PICK })).pick.file).toBe('mine.ts')
  })

  test('names both of two different attempts', async () => {
    const { pick } = await match({ 'pick.ts': PICK, 'pick (1).ts': PICK_WITHOUT_MODIFIERS })
    expect(pick.unreadable).toContain('pick (1).ts and pick.ts')
  })

  test('warns of each file that is not graded', async () => {
    expect((await match({ 'pcik.ts': 'export type A = 1', 'omit.pdf': '%PDF-', 'work.rar': 'Rar!' })).warnings).toEqual(
      [
        expect.stringMatching(/^omit\.pdf /),
        expect.stringMatching(/^pcik\.ts .* Did you mean pick\.ts\?$/),
        expect.stringMatching(/^work\.rar /),
      ],
    )
  })

  const clone = {
    'package.json': '{}',
    'vitest.config.ts': 'export default {}',
    'grader/bin/typedrill.js': '',
    'docs/example-class/alice/omit.ts': OMIT,
    '.grader/omit.ts': OMIT,
    'node_modules/omit/template.ts': OMIT,
    'challenges/20-utility-types/010-partial/template.ts': challenge('partial').starter,
    'challenges/20-utility-types/040-pick/template.ts': PICK,
    'challenges/20-utility-types/040-pick/test-cases.ts': 'export {}',
    'solutions/20-utility-types/080-omit/solution.ts': OMIT,
    'solutions/20-utility-types/080-omit/alternatives/omit.ts': OMIT,
    'solutions/20-utility-types/shapes.ts': 'export const shapes = []',
    'solutions/functions.ts': 'export const functions = []',
  }
  test.each([
    ['a folder', clone],
    ['a zip', { 'work.zip': zip(under('repo', clone)) }],
  ])("takes only the student's own attempts from a clone in %s", async (_, files) => {
    expect(await match(files)).toEqual({
      pick: { file: expect.stringContaining('040-pick'), text: PICK },
      warnings: [],
    })
  })

  test('a learner may keep answers in a folder called solutions, and hears of a stray file there', async () => {
    expect(await match({ ...clone, 'solutions/mine.ts': OMIT })).toMatchObject({ omit: { text: OMIT }, warnings: [] })
    const { warnings } = await match({ 'solutions/a/b/solution.ts': PICK, 'solutions/stray.ts': 'export {}' })
    expect(warnings).toEqual([expect.stringContaining('solutions/stray.ts')])
  })
})
