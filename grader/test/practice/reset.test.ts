import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { resetChallenge } from '../../src/practice/reset.ts'
import { openSuite } from '../../src/suite/open.ts'
import { collection, PICK, suiteOf } from '../support/files.ts'

async function pickSuite() {
  const suite = await openSuite(suiteOf('pick'))
  return { suite, pick: suite.read(suite.entries[0]) }
}

test('every attempt is kept byte for byte, in a backup of its own', async () => {
  const { suite, pick } = await pickSuite()
  const attempts = [
    Buffer.from(`// my notes\n${pick.starter}`),
    ...fc.sample(fc.uint8Array(), { seed: 5, numRuns: 12 }),
  ]
  const backups = attempts.map((bytes) => {
    writeFileSync(pick.templatePath, bytes)
    return resetChallenge(suite, pick).backup
  })
  expect(backups.map((path) => readFileSync(path))).toEqual(attempts.map((bytes) => Buffer.from(bytes)))
  expect(readFileSync(pick.templatePath, 'utf8')).toBe(pick.starter)
  expect(resetChallenge(suite, pick)).toEqual({ outcome: 'untouched' })
  expect(readdirSync(pick.dir).sort()).toEqual(['README.md', 'template.ts', 'test-cases.ts', 'tsconfig.json'])
})

test('the answer is left alone when it cannot be backed up, or the layout has no starters', async () => {
  const { suite, pick } = await pickSuite()
  writeFileSync(pick.templatePath, PICK)
  const fork = await collection()
  expect(() => resetChallenge(fork, pick)).toThrow('no starters')
  writeFileSync(join(suite.root, '.typedrill'), '')
  expect(() => resetChallenge(suite, pick)).toThrow(/^Cannot reset pick: .*\.typedrill/)
  expect(readFileSync(pick.templatePath, 'utf8')).toBe(PICK)
})
