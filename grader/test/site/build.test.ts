// What can be tested without the site's own packages, which `npm test` must not install.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { spoilerTest } from '../../src/core/learning/spoilers.ts'
import { packageRoot } from '../../src/disk/paths.ts'
import { trackOf } from '../../src/site/content.ts'
import { typedrill } from '../support/cli.ts'
import { challenge, collection, course, folder, suiteOf } from '../support/files.ts'
import { contentsOf } from '../support/handout.ts'

const pick = challenge('pick')
const onlyPick = { ...course, entries: course.entries.filter(({ id }) => id === 'pick') }
const track = course.tracks.find(({ id }) => id === pick.track)
const shown = (disclosure, changes = {}, grader = '') =>
  trackOf({ ...onlyPick, read: () => ({ ...pick, ...changes }) }, track, disclosure, grader)
const ALL = { secrets: true, hints: true }

test('a whole site has what the native grader has, and no path of this machine', () => {
  const { content } = shown(ALL)
  const [one] = content.challenges
  expect(one).toMatchObject({
    caseFiles: pick.caseFiles,
    hints: pick.hints,
    solution: { text: expect.stringContaining('MyPick'), alternatives: [{ name: 'key-filter' }] },
  })
  expect(one.mistakes.map(({ name }) => name)).toEqual(pick.mistakes.map(({ name }) => name))
  expect(JSON.stringify(content)).not.toContain(JSON.stringify(packageRoot).slice(1, -1))
})

test.each([true, false])('a handout has only the visible cases, with hints: %s', (hints) => {
  const [one] = shown({ secrets: false, hints }).content.challenges
  expect(one.caseFiles.map(({ name }) => name)).toEqual(['test-cases.ts'])
  expect([one.solution, one.mistakes, one.hints]).toEqual([undefined, [], hints ? pick.hints : []])
})

test("a summary knows a challenge's answers in other code, and a handout's does not", () => {
  const [whole, handout] = [ALL, { secrets: false, hints: true }].map((one) => shown(one).summary.challenges)
  const question = { form: 'read', code: 'type Some<A, B> = { [C in B]: A[C] }', given: [] }
  expect(spoilerTest(whole, ({ fingerprints }) => fingerprints)(question)).toEqual(['pick'])
  expect(handout[0].fingerprints).toEqual([])
})

test('a kept verdict lapses with the cases, the rules or the grader, and not with the wording', () => {
  const edition = (...changes) => shown(ALL, ...changes).summary.challenges[0].edition
  expect(edition({ task: 'Reworded.' })).toBe(edition())
  expect(new Set([edition(), edition({ caseFiles: [] }), edition({ forbid: [] }), edition({}, 'newer')]).size).toBe(4)
})

test('the WebAssembly build is pinned, is not in the first install, and is the one that the docs name', () => {
  const read = (...path) => readFileSync(join(packageRoot, ...path), 'utf8')
  const name = '@typescript/typescript-wasip1-wasm'
  const version = JSON.parse(read('grader', 'site', 'package.json')).dependencies[name]
  expect(version).toMatch(/^\d/)
  expect(JSON.parse(read('package-lock.json')).packages).not.toHaveProperty([`node_modules/${name}`])
  expect(read('docs', 'site.md')).toContain(version)
})

test('a type-challenges folder is refused, with the reason', async () => {
  const dir = folder()
  const { code, stderr } = await typedrill(['site', dir, '--suite', (await collection()).root])
  expect([code, readdirSync(dir)]).toEqual([2, []])
  expect(stderr).toMatch(/has no starters.*typedrill's own layout/)
})

test.each([
  ['a page that it did not write', { 'public/index.html': 'Mine.' }, [], /index.html that typedrill did not write/],
  ['a file in place of the folder', { public: 'Mine.' }, [], /public.*folder/],
  ['a slip in the assignment', { 'a.yml': 'title: A\nchallenges: [pikc]' }, ['--assignment', 'a.yml'], /"pick"/],
  ['a port that is none', {}, ['--port', '70000'], /a port, from 0 to 65535/],
])('%s is refused, and nothing is written', async (_, files, flags, reason) => {
  const cwd = folder(files)
  const { code, stderr } = await typedrill(['site', 'public', ...flags], { cwd })
  expect([code, contentsOf(cwd)]).toEqual([2, files])
  expect(stderr).toMatch(reason)
})

test("a site is not written among the suite's challenges", async () => {
  const suite = suiteOf('pick')
  const before = contentsOf(suite)
  const { code } = await typedrill(['site', join(suite, 'challenges', 'public'), '--suite', suite])
  expect([code, contentsOf(suite)]).toEqual([2, before])
})
