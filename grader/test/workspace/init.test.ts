import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { unzipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { readAssignment } from '../../src/classroom/assignment/assignment.ts'
import { removeTree } from '../../src/disk/tree.ts'
import { openSuite } from '../../src/suite/open.ts'
import { initHandout, initWorkspace } from '../../src/workspace/init.ts'
import { withoutDanglingLinks } from '../../src/workspace/links.ts'
import { BIN, start, typedrill, until } from '../support/cli.ts'
import { challenge, folder, PICK, suiteOf, writeFiles } from '../support/files.ts'
import { contentsOf, PICK_FOLDER, PICK_TEMPLATE, spoilersIn, WEEK_1 } from '../support/handout.ts'

const LESSON = 'challenges/20-utility-types/README.md'
const practice = async (source, dir) => initWorkspace(await openSuite(source), dir)

async function handOut(source, dir, paths = {}, yaml = WEEK_1) {
  const suite = await openSuite(source)
  return initHandout(suite, dir, readAssignment(join(folder({ 'a.yaml': yaml }), 'a.yaml'), suite), paths)
}

describe('a practice workspace', () => {
  test('has starters, solutions, editor settings and the licences of what is bundled', async () => {
    const dir = folder()
    await practice(writeFiles(suiteOf('pick'), { [PICK_TEMPLATE]: PICK }), dir)
    const files = contentsOf(dir)
    expect(files[PICK_TEMPLATE]).toBe(challenge('pick').starter)
    expect(spoilersIn(dir, 'pick')).toHaveLength(Object.keys(contentsOf(challenge('pick').solutionDir)).length)
    expect(Object.keys(files)).toEqual(
      expect.arrayContaining(['.vscode/settings.json', `${PICK_FOLDER}/tsconfig.json`]),
    )
    expect(files['.grader/THIRD-PARTY-NOTICES.txt']).toMatch(/==== commander .*==== typescript .*Apache License/s)
    expect(files['README.md']).toContain('npm start hint pick')
    expect(Object.keys(JSON.parse(files['package.json']).dependencies)).not.toContain('typedrill')
  })

  test('gains new challenges and corrections, and keeps every edit', async () => {
    const dir = folder({ 'README.md': 'Mine from before.' })
    await practice(suiteOf('pick', 'record'), dir)
    const cases = `${PICK_FOLDER}/test-cases.ts`
    // A checkout on Windows is not an edit.
    writeFiles(dir, {
      [PICK_TEMPLATE]: PICK,
      [LESSON]: 'My notes.',
      [cases]: contentsOf(dir)[cases].replaceAll('\n', '\r\n'),
    })
    const newer = writeFiles(suiteOf('pick', 'omit'), { [cases]: '// Corrected.\n', [LESSON]: '# Newer\n' })
    const { kept } = await practice(newer, dir)
    expect(kept.toSorted()).toEqual(['README.md', PICK_TEMPLATE, LESSON])
    expect(contentsOf(dir)).toMatchObject({
      'README.md': 'Mine from before.',
      [PICK_TEMPLATE]: PICK,
      [LESSON]: 'My notes.',
      [cases]: '// Corrected.\n',
    })
    expect((await openSuite(dir)).entries.map(({ id }) => id)).toEqual(['pick', 'record', 'omit'])
    expect(await practice(newer, dir)).toEqual({ added: [], updated: [], removed: [], kept })
  })

  test('keeps edits when the record of what was written is gone, and stops at a damaged one', async () => {
    const [source, dir] = [suiteOf('pick'), folder()]
    await practice(source, dir)
    writeFiles(dir, { [PICK_TEMPLATE]: PICK, '.grader/files.json': '<<<<<<< HEAD' })
    await expect(practice(source, dir)).rejects.toThrow('files.json is damaged')
    removeTree(join(dir, '.grader/files.json'))
    expect((await practice(source, dir)).kept).toEqual([PICK_TEMPLATE])
  })
})

describe('a handout', () => {
  test("has just the assignment, and nothing of the teacher's", async () => {
    const source = writeFiles(suiteOf('keys-of', 'pick', 'exclude', 'omit'), {
      [PICK_TEMPLATE]: PICK,
      [`${PICK_FOLDER}/scratch.ts`]: PICK,
      [`${PICK_FOLDER}/map.png`]: 'picture',
      [LESSON]: '# Lesson\n\n[Omit](080-omit/README.md), [pick](040-pick/) and ![map](040-pick/map.png).\n',
    })
    const [dir, bundle] = [folder(), folder()]
    await handOut(source, dir, { classroom50: bundle })
    for (const shared of [dir, bundle]) {
      const files = contentsOf(shared)
      expect((await openSuite(shared)).entries.map(({ id }) => id)).toEqual(['pick', 'exclude'])
      expect(spoilersIn(shared, 'pick', 'exclude', 'omit')).toEqual([])
      expect(
        Object.values(files).filter((text) => [PICK, '8675309', 'is a secret'].some((one) => text.includes(one))),
      ).toEqual([])
      expect(files[LESSON]).toBe('# Lesson\n\nOmit, [pick](040-pick/) and ![map](040-pick/map.png).\n')
      expect(files[`${PICK_FOLDER}/map.png`]).toBe('picture')
      expect(files['challenges/README.md']).toContain('2 challenges in 1 track, worth 5 points')
    }
    const suite = await openSuite(dir)
    expect(suite.read(suite.entries[0])).toMatchObject({ points: 4, forbid: ['Pick'], task: challenge('pick').task })
  })

  test('is graded by its assignment with no flags', async () => {
    const dir = folder()
    await handOut(suiteOf('pick', 'exclude'), dir, {}, WEEK_1.replace('pick: 4', 'pick: 4, exclude: 0'))
    const { stdout } = await typedrill(['--format', 'json'], { cwd: writeFiles(dir, { [PICK_TEMPLATE]: PICK }) })
    expect(JSON.parse(stdout).score).toEqual({ points: 4, maxPoints: 4, passed: 1, total: 2 })
  })

  test('loses a challenge that is no longer assigned, unless it was edited', async () => {
    const [source, dir] = [suiteOf('pick', 'exclude', 'omit'), folder()]
    await handOut(source, dir)
    writeFiles(dir, { [PICK_TEMPLATE]: PICK })
    const { handout } = await handOut(source, dir, {}, 'title: T\nchallenges: [omit]')
    expect(handout.kept).toEqual([PICK_TEMPLATE])
    const suite = await openSuite(dir)
    expect(suite.entries.map((entry) => suite.read(entry).id)).toEqual(['pick', 'omit'])
  })

  test('has a Gradescope zip with what grading needs, and backs up a different one', async () => {
    const [source, dir] = [suiteOf('pick', 'exclude', 'omit'), folder()]
    const gradescope = join(folder({ 'a.zip': 'mine' }), 'a.zip')
    expect(readFileSync((await handOut(source, dir, { gradescope })).zipBackup, 'utf8')).toBe('mine')
    expect((await handOut(source, dir, { gradescope })).zipBackup).toBeUndefined()
    const paths = Object.keys(unzipSync(readFileSync(gradescope))).join('\n')
    for (const wanted of [
      /^setup\.sh$/m,
      /^run_autograder$/m,
      /pick\/hidden-cases\.ts/,
      /exclude\/generate\.ts/,
      /pick\/mistakes\//,
    ]) {
      expect(paths).toMatch(wanted)
    }
    expect(paths).not.toMatch(/alternatives|omit/)
  })
})

describe('init refuses', () => {
  test('to put private files where students read, and writes nothing', async () => {
    const [source, dir] = [suiteOf('pick', 'exclude'), join(folder(), 'out')]
    await expect(handOut(source, dir, { gradescope: join(dir, 'a.zip') })).rejects.toThrow('It has the hidden cases')
    await expect(handOut(source, dir, { classroom50: dir })).rejects.toThrow('Each needs its own')
    await expect(handOut(source, dir, { gradescope: folder() })).rejects.toThrow('name of a zip file')
    expect(existsSync(dir)).toBe(false)
    await expect(handOut(source, folder({ 'solutions/a.ts': '' }))).rejects.toThrow('students must not get')
  })

  test('to turn a handout into a workspace, or a workspace into a handout', async () => {
    const [source, handout, workspace] = [suiteOf('pick', 'exclude'), folder(), folder()]
    await handOut(source, handout)
    await practice(source, workspace)
    await expect(practice(source, handout)).rejects.toThrow('is a handout')
    await expect(handOut(source, workspace)).rejects.toThrow('is a practice workspace')
  })

  test('to write over its own source, or a file', async () => {
    const source = suiteOf('pick')
    await expect(practice(source, source)).rejects.toThrow('is where the challenges come from')
    await expect(practice(source, join(source, 'challenges', 'new'))).rejects.toThrow(
      'is where the challenges come from',
    )
    await expect(practice(source, join(folder({ file: '' }), 'file'))).rejects.toThrow('is a file')
  })

  test('an autograder without an assignment', async () => {
    const { code, stderr } = await typedrill(['init', 'out', '--gradescope', 'a.zip'], { cwd: folder() })
    expect([code, stderr]).toEqual([2, 'typedrill: An autograder grades an assignment. Add --assignment FILE.\n'])
  })
})

test('only links that would dangle become words', () => {
  const kept = '[web](https://example.com) [top](#top) [here](my%20page.md#a) `T[K](x)`'
  const page = `${kept} [gone](../b.md) [also][ref]\n\n[ref]: c.md\n`
  expect(withoutDanglingLinks('a/README.md', page, ['a/my page.md']).trim()).toBe(`${kept} gone also`)
})

test.each([true, false])('the handout and the autograders give hints, advice and causes: %s', async (hints) => {
  const [handout, dir] = [folder(), folder()]
  const paths = { gradescope: join(dir, 'g.zip'), classroom50: join(dir, 'c50') }
  await handOut(suiteOf('omit'), handout, paths, `title: Exam\nchallenges: [omit]\nhints: ${hints}\n`)
  const source = writeFiles(join(dir, 'source'), unzipSync(readFileSync(paths.gradescope)))
  const [hint] = challenge('omit').hints
  for (const root of [handout, source, paths.classroom50]) {
    expect(Object.values(contentsOf(root)).some((text) => text.includes(hint))).toBe(hints)
  }
  expect(contentsOf(handout)['README.md'].includes('npm start hint')).toBe(hints)

  const [entry] = (await openSuite(handout)).entries
  const wrong = 'export type MyOmit<T, K extends PropertyKey> = { [P in Exclude<keyof T, K>]: T[P] }\n'
  writeFiles(entry.dir, { 'template.ts': wrong })
  const { stdout } = await typedrill(['grade', '--suite', handout])
  expect([/Hint:/.test(stdout), /Mending\s+this/.test(stdout)]).toEqual([hints, hints])
  expect(stdout).toContain('expected')

  const watch = start(process.execPath, [BIN, 'watch', '--suite', handout])
  await until(() => watch.output.stdout.includes('expected') && (!hints || /Mending\s+this/.test(watch.output.stdout)))
  watch.child.kill()
  expect(/Mending\s+this/.test((await watch.done).stdout)).toBe(hints)

  const flags = ['--assignment', join(source, 'assignment.yaml'), '--answers', entry.dir, '--format', 'gradescope']
  const [{ output }] = JSON.parse((await typedrill(['grade', '--suite', source, ...flags])).stdout).tests
  expect([/known slip/.test(output), /Mending\s+this/.test(output)]).toEqual([hints, hints])
})
