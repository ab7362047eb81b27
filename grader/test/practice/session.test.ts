import { closeSync, constants, mkdirSync, openSync, readFileSync, renameSync, utimesSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { copyTree, removeTree } from '../../src/disk/tree.ts'
import { until } from '../support/cli.ts'
import { folder, PICK, PICK_WITHOUT_MODIFIERS, suiteOf, writeFiles } from '../support/files.ts'
import { isWindows } from '../support/system.ts'
import { ENDLESS, PATIENT, save, sessionIn, solutionOf, templateOf } from './support.ts'

/** Windows refuses while any program is looking at the file, as a watcher or a virus scanner does, so editors try again. */
function rename(from, to, tries = 1000) {
  try {
    renameSync(from, to)
  } catch (error) {
    if (error.code !== 'EPERM' || tries === 0) throw error
    return new Promise((resolve) => setTimeout(resolve, 10)).then(() => rename(from, to, tries - 1))
  }
}

const EDITORS = {
  'in place': (path, text) => writeFileSync(path, text),
  'write and rename': (path, text) => {
    writeFileSync(`${path}.tmp`, text)
    return rename(`${path}.tmp`, path)
  },
  'rename away and recreate': (path, text) => {
    renameSync(path, `${path}~`)
    writeFileSync(path, text)
    removeTree(`${path}~`)
  },
  'with lock and swap files': (path, text) => {
    const clutter = ['.template.ts.swp', '.#template.ts', '4913'].map((name) => join(dirname(path), name))
    for (const file of clutter) writeFileSync(file, 'x')
    writeFileSync(path, text)
    for (const file of clutter) removeTree(file)
  },
}

test('starts at the first unsolved challenge, and is all done only when all are', async () => {
  const dir = suiteOf('keys-of', 'pick', 'omit')
  save(dir, 'keys-of')
  save(dir, 'omit')
  const { session, entry, settled, reaches } = await sessionIn(dir)
  await settled()
  expect(session.current.id).toBe('pick')
  expect(session.progress).toEqual({ passed: 2, checking: 0, total: 3, isAllDone: false })
  expect(session.nextUnsolved(entry('omit')).id).toBe('pick')

  save(dir, 'pick')
  await reaches('pick', 'passed')
  expect(session.progress.isAllDone).toBe(true)
  save(dir, 'keys-of', 'export type KeysOf<T> = T')
  await reaches('keys-of', 'failed')
  expect([session.current.id, session.progress.isAllDone]).toEqual(['keys-of', false])
})

describe.each([false, true])('with poll %s', (poll) => {
  test('the last save of any burst gets its verdict, and no verdict is of a text that has gone', async () => {
    const dir = suiteOf('pick')
    const path = templateOf(dir, 'pick')
    const { session, standing, settled } = await sessionIn(dir, { poll })
    await settled()
    // The error names the save, so that each verdict can be traced to its text.
    const saveJudged = () => /Save\d+/.exec(standing('pick').result?.problems[0]?.message)?.[0]
    const stale = []
    const judged = new Set([undefined])
    session.on('change', () => {
      const name = saveJudged()
      if (!judged.has(name) && !readFileSync(path, 'utf8').endsWith(name)) stale.push(name)
      judged.add(name)
    })
    let saves = 0
    const burst = fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITORS)), fc.nat(25)), {
      minLength: 1,
      maxLength: 6,
    })
    const property = fc.asyncProperty(burst, async (steps) => {
      for (const [editor, pause] of steps) {
        await new Promise((resolve) => setTimeout(resolve, pause))
        await EDITORS[editor](path, `export type MyPick<T, K> = Save${++saves}`)
      }
      await until(() => saveJudged() === `Save${saves}`)
    })
    await fc.assert(property, { seed: 5, numRuns: poll ? 4 : 12 })
    expect(stale).toEqual([])
  })

  test('follows a save, and still hears a folder that was removed and made again', async () => {
    const dir = suiteOf('keys-of', 'pick')
    const { session, standing, settled, reaches } = await sessionIn(dir, { poll })
    await settled()
    const pickDir = dirname(templateOf(dir, 'pick'))
    const copy = folder()
    copyTree(pickDir, copy)
    removeTree(pickDir)
    await until(() => standing('pick').fault || session.suite.entries.length === 1)
    expect(session.current.id).toBe('keys-of')
    mkdirSync(pickDir)
    copyTree(copy, pickDir)
    await until(() => session.suite.entries.length === 2)
    await reaches('pick', 'unattempted')
    save(dir, 'pick')
    await reaches('pick', 'passed')
    expect(session.current.id).toBe('pick')
  })
})

test('a file that is emptied on the way to being written gets no verdict as empty', async () => {
  const dir = suiteOf('pick')
  save(dir, 'pick', PICK_WITHOUT_MODIFIERS)
  const { verdicts, settled, reaches } = await sessionIn(dir)
  await settled()
  save(dir, 'pick', '')
  await new Promise((resolve) => setTimeout(resolve, 20))
  save(dir, 'pick')
  await reaches('pick', 'passed')
  expect(verdicts).toEqual(['pick failed', 'pick passed'])
})

test.runIf(isWindows)('a save that locks the file gets its verdict once the lock is gone', async () => {
  const dir = suiteOf('pick')
  const { verdicts, settled, reaches } = await sessionIn(dir)
  await settled()
  // libuv's UV_FS_O_EXLOCK, which shares the file with nobody.
  const file = openSync(templateOf(dir, 'pick'), constants.O_RDWR | 0x10000000)
  writeFileSync(file, PICK)
  await new Promise((resolve) => setTimeout(resolve, 500))
  expect(() => readFileSync(templateOf(dir, 'pick'))).toThrow('EBUSY')
  closeSync(file)
  await reaches('pick', 'passed')
  expect(verdicts).toEqual(['pick unattempted', 'pick passed'])
})

test('a checkout of many files regrades them all, and stays where it is', async () => {
  const dir = suiteOf('keys-of', 'partial', 'pick', 'omit')
  const { session, settled } = await sessionIn(dir)
  await settled()
  for (const id of ['partial', 'pick', 'omit']) save(dir, id)
  await until(() => session.progress.passed === 3)
  expect(session.current.id).toBe('keys-of')
})

test('a runaway answer holds up no other, and a save cancels it', async () => {
  const dir = suiteOf('keys-of', 'pick', 'omit')
  save(dir, 'keys-of', solutionOf('keys-of') + ENDLESS)
  const { session, standing, verdicts, reaches } = await sessionIn(dir, PATIENT)
  await until(() => standing('keys-of').isSlow)
  save(dir, 'pick', PICK + ENDLESS)
  await until(() => standing('pick').isSlow)
  save(dir, 'omit')
  await reaches('omit', 'passed')
  expect(session.progress.checking).toBe(2)

  save(dir, 'pick')
  await reaches('pick', 'passed')
  save(dir, 'keys-of', 'export type KeysOf<T> = T')
  await reaches('keys-of', 'failed')
  expect(verdicts.filter((one) => !one.endsWith('unattempted'))).toEqual([
    'omit passed',
    'pick passed',
    'keys-of failed',
  ])
})

test('an edit to the cases is graded by, and broken cases are a fault and not a verdict', async () => {
  const dir = suiteOf('pick')
  save(dir, 'pick')
  const { standing, settled, reaches } = await sessionIn(dir)
  await settled()
  const path = join(dirname(templateOf(dir, 'pick')), 'test-cases.ts')
  const cases = readFileSync(path, 'utf8')
  writeFileSync(path, cases.replace('Cases = {', "Cases = {\n  mine: Expect<Equal<MyPick<Book, 'title'>, 1>>"))
  await reaches('pick', 'failed')
  writeFileSync(path, `${cases}\nconst broken: string = 1\n`)
  expect(await until(() => standing('pick').fault)).toContain('broken, whatever the answer')
  expect(standing('pick').result).toBeUndefined()
})

test('advice comes with the first verdict on a challenge that was not in view', async () => {
  const dir = suiteOf('keys-of', 'pick')
  const { standing, settled, reaches } = await sessionIn(dir)
  await settled()
  save(dir, 'pick', PICK_WITHOUT_MODIFIERS)
  await reaches('pick', 'failed')
  expect(standing('pick').result.advice).toContain('& string')
})

test('a pass has a cost, which is higher for a wasteful answer than for the reference', async () => {
  const dir = suiteOf('pick')
  save(dir, 'pick')
  const { standing } = await sessionIn(dir)
  const same = await until(() => standing('pick').details?.costs)
  expect(same.answer).toBeGreaterThan(0)
  expect(same.answer).toBe(same.reference)

  const copy = 'type Copy<T> = { [P in keyof T]: T[P] }\n'
  save(dir, 'pick', `${copy}export type MyPick<T, K extends keyof T> = Copy<Copy<{ [P in K]: T[P] }>>`)
  const wasteful = await until(() => standing('pick').details?.costs !== same && standing('pick').details?.costs)
  expect(wasteful.answer).toBeGreaterThan(same.answer)
  expect(wasteful.reference).toBe(same.reference)
})

test('serves a type-challenges folder, where a saved file may bring new cases', async () => {
  const cases = (expected: string) =>
    `import type { Equal, Expect } from '@type-challenges/utils'\ntype cases = [Expect<Equal<Twice<1>, ${expected}>>]\n`
  const dir = folder({
    'easy/00001-easy-one.ts': `type Twice<T> = any\n${cases('[1, 1]')}`,
    'easy/00002-easy-two.ts': `type Twice<T> = any\n${cases('[1, 1]')}`,
    'questions/00003-hard-three/template.ts': 'type Twice<T> = [T, T]',
    'questions/00003-hard-three/test-cases.ts': cases('[1, 1]'),
  })
  const { session, verdicts, settled, reaches } = await sessionIn(dir)
  await settled()
  expect(verdicts.toSorted()).toEqual(['00001 unattempted', '00002 unattempted', '00003 passed'])

  writeFiles(dir, { 'easy/00002-easy-two.ts': `type Twice<T> = [T]\n${cases('[1, 1]')}` })
  await reaches('00002', 'failed')
  writeFiles(dir, { 'easy/00002-easy-two.ts': `type Twice<T> = [T]\n${cases('[1]')}` })
  await reaches('00002', 'passed')
  writeFiles(dir, { 'questions/00003-hard-three/test-cases.ts': cases('[1]') })
  await reaches('00003', 'failed')
  expect(session.current.id).toBe('00002')
})

test('starts at the unsolved challenge that was edited last', async () => {
  const dir = suiteOf('keys-of', 'readonly', 'pick', 'omit')
  const edits = [
    ['readonly', 'export type MyReadonly<T> = T'],
    ['pick', PICK_WITHOUT_MODIFIERS],
    ['omit', solutionOf('omit')],
  ]
  for (const [at, [id, text]] of edits.entries()) {
    save(dir, id, text)
    utimesSync(templateOf(dir, id), 1000 + at, 1000 + at)
  }
  const { session, settled } = await sessionIn(dir)
  await settled()
  expect(session.current.id).toBe('pick')
})

test('notices a challenge that is added, and hears its saves', async () => {
  const dir = suiteOf('pick')
  const { session, settled } = await sessionIn(dir)
  await settled()
  copyTree(suiteOf('reverse'), dir)
  await until(() => session.progress.total === 2)
  await until(() => {
    if (session.current.id !== 'reverse') save(dir, 'reverse')
    return session.progress.passed === 1
  })
  expect(session.current.id).toBe('reverse')
})

test('checks again when asked, and suggests polling only if a save had gone unheard', async () => {
  const dir = suiteOf('pick')
  const { session, verdicts, settled, reaches } = await sessionIn(dir)
  const notices = []
  session.on('notice', (notice) => notices.push(notice))
  await settled()
  session.recheck()
  await until(() => verdicts.length === 2)
  expect(notices).toEqual([])
  save(dir, 'pick')
  session.recheck()
  await reaches('pick', 'passed')
  expect(notices).toEqual([expect.stringContaining('--poll')])
})

test("a slow answer's small failing cases come before its verdict", async () => {
  const dir = suiteOf('range')
  const { standing, settled } = await sessionIn(dir, PATIENT)
  await settled()
  // It counts to 900 twenty times over, but only for the largest number.
  const counts = Array.from({ length: 20 }, (_, at) => `Count<To extends 200 ? 900 : To, ${at}>`).join(' | ')
  const count = "type Count<N, X, A extends X[] = []> = A['length'] extends N ? 0 : Count<N, X, [...A, X]>"
  save(dir, 'range', `${count}\nexport type Range<From extends number, To extends number> = ${counts}`)
  const early = await until(() => standing('range').early ?? standing('range').result?.status === 'failed')
  expect(early[0]).toMatchObject({ passed: false, actual: '0' })
})
