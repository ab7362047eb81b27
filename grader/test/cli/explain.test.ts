import { writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { expect, test } from 'vitest'
import { packageRoot } from '../../src/disk/paths.ts'
import { typedrill } from '../support/cli.ts'
import { challenge, folder, suiteOf } from '../support/files.ts'

const FILES = {
  'src/params.ts':
    'export type Params<P> = P extends `${string}:${infer Name}/${infer Rest}` ? Name | Params<Rest> : never',
  'src/pick/routes.ts': "import type { Params } from '../params'\ntype Ids = [Params<'/:a/:b/'>, Params<'/'>]",
}

test('traces a line, a column or a type of any file, even in a folder that is named like a challenge', async () => {
  const explain = (...args) => typedrill(['explain', ...args], { cwd })
  const cwd = folder(FILES)
  const printed = await explain('src/pick/routes.ts:2')
  expect(printed.code).toBe(0)
  expect(printed.stdout).toContain("Params<'/:a/:b/'> → 'a' | 'b'  src/params.ts:1\n")
  expect(printed.stdout).toMatch(/first `never` comes from here:\n[\s\S]*1 \| .*: never\n/)
  expect(printed.stdout).toMatch(/Costliest aliases.*\n +\d+ {2}Params {2}4 calls, src\/params.ts:1\n/)
  for (const args of [['src/pick/routes.ts:2:32'], ['src/pick/routes.ts', '--type', "Params<'/'>"]]) {
    expect(JSON.parse((await explain(...args, '--format', 'json')).stdout)).toMatchObject({
      formatVersion: 1,
      expression: "Params<'/'>",
      steps: [{ result: 'never', branch: { file: 'src/params.ts', line: 1 } }],
    })
  }
})

test("a challenge's path still means the challenge, whose cases' names are in reach", async () => {
  const cwd = suiteOf('pick')
  const path = relative(packageRoot, challenge('pick').templatePath)
  writeFileSync(join(cwd, path), 'export type MyPick<T, K extends keyof T> = { [P in K]: T[P] }')
  const { stdout } = await typedrill(['explain', path, '--type', "MyPick<Book, 'title'>", '--format', 'json'], { cwd })
  expect(JSON.parse(stdout).result).toBe('{ title: string }')
})

test.each([
  [['src/params.ts'], 'Say what to trace'],
  [['src/lost.ts:1'], 'it does not exist'],
  [['src/params.ts:one'], 'FILE:LINE'],
  [['src/params.ts:1', '--type', '1'], 'not both'],
  [['src/params.ts:1', '--case', 'a'], '--case is for a challenge'],
  [['notes.md:1'], 'not a TypeScript file'],
])('refuses %j', async (args, message) => {
  const { code, stderr } = await typedrill(['explain', ...args], { cwd: folder(FILES) })
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)])
})
