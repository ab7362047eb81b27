// Everything in v1/ was written by, or for, release 0.1.0. It stands for what users have stored: never regenerate it.

import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { copyTree } from '../../src/disk/tree.ts'
import { typedrill } from '../support/cli.ts'
import { folder } from '../support/files.ts'

const ASSIGNED = ['--suite', 'suite', '--assignment', 'assignment.yml']

function released() {
  const cwd = folder()
  copyTree(fileURLToPath(new URL('v1', import.meta.url)), cwd)
  const text = (path: string) => readFileSync(join(cwd, path), 'utf8')
  const run = (...args: string[]) => typedrill(args, { cwd })
  return { cwd, text, run, json: (path: string) => JSON.parse(text(path)) }
}

test('a JSON report keeps every field and its value', async () => {
  const { run, json } = released()
  const { code, stdout } = await run('grade', ...ASSIGNED, '--answers', 'list/submissions/ben-okri', '--format', 'json')
  expect(code).toBe(1)
  expect(JSON.parse(stdout)).toMatchObject(json('report.json'))
})

describe.each(['list', 'canvas', 'moodle'])('a class with a %s roster', (system) => {
  function expectSameMarks(dir: string, { text, json }) {
    const old = released()
    expect(json(`${dir}/class.json`)).toMatchObject(old.json(`${system}/marks/class.json`))
    for (const name of ['grades.csv', 'import.csv', 'roster-check.txt']) {
      expect(text(`${dir}/${name}`)).toBe(old.text(`${system}/marks/${name}`))
    }
    for (const { feedback, score } of old.json(`${system}/marks/class.json`).students) {
      expect(text(`${dir}/${feedback}`)).toContain(`Score: ${score.points} of 4 points`)
    }
  }

  test('its shards merge', async () => {
    const copy = released()
    expect(await copy.run('merge', `${system}/shards`, '--out', 'merged')).toMatchObject({ code: 0 })
    expectSameMarks('merged', copy)
  })

  test('grading again replaces what was recorded, and keeps what was edited', async () => {
    const copy = released()
    const out = `${system}/marks`
    writeFileSync(join(copy.cwd, out, 'grades.csv'), 'edited')
    const args = [`${system}/submissions`, ...ASSIGNED, '--roster', `${system}/roster.csv`, '--out', out]
    expect(await copy.run('class', ...args)).toMatchObject({ code: 0 })
    expectSameMarks(out, copy)
    expect(readdirSync(join(copy.cwd, out, 'edited-1'))).toEqual(['grades.csv'])
    expect(copy.text(`${out}/edited-1/grades.csv`)).toBe('edited')
  })
})

test.each([
  ['workspace', ['--suite', 'suite']],
  ['handout', ASSIGNED],
])('init brings a %s up to date by its record, and keeps an answer', async (dir, flags) => {
  const { cwd, run, text, json } = released()
  const answer = `${dir}/challenges/10-post/010-parcel/template.ts`
  const cases = 'challenges/10-post/020-label/test-cases.ts'
  writeFileSync(join(cwd, answer), 'export type Parcel<T> = [T]\n')
  writeFileSync(join(cwd, 'suite', cases), `${text(`suite/${cases}`)}// Revised.\n`)

  expect(await run('init', dir, ...flags)).toMatchObject({ code: 0 })
  expect(text(answer)).toBe('export type Parcel<T> = [T]\n')
  expect(text(`${dir}/${cases}`)).toContain('// Revised.')
  expect(json(`${dir}/.grader/files.json`)).toMatchObject({ formatVersion: 1, kind: dir })
  expect(existsSync(join(cwd, dir, '.grader/start.js'))).toBe(true)
})

test("a handout's own assignment file still sets its points", async () => {
  const { run } = released()
  const flags = ['--suite', 'handout', '--assignment', 'handout/.grader/assignment.yaml', '--format', 'json']
  const { stdout } = await run('grade', ...flags, '--answers', 'list/submissions/ada-byron')
  expect(JSON.parse(stdout).score).toMatchObject({ points: 4, maxPoints: 4 })
})
