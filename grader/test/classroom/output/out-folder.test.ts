import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Draft } from '../../../src/classroom/output/draft.ts'
import { classFolder, filesIn, gradeIn } from '../../support/class.ts'
import { folder, PICK, writeFiles } from '../../support/files.ts'

test('leaves the former run whole when one file cannot be put in place', async () => {
  const dir = classFolder({ 'ann/pick.ts': '' }, { 'roster.txt': 'Ann\n' })
  await gradeIn(dir)
  // Only Windows refuses to move a file that is open. A file where a folder must go stops a move on any system.
  writeFiles(dir, { 'out/feedback-by-student': 'mine', 'out/grades.csv': 'edited', 'class/ann/pick.ts': PICK })
  const out = join(dir, 'out')
  const before = [filesIn(out), readdirSync(out)]
  await expect(gradeIn(dir, { roster: join(dir, 'roster.txt') })).rejects.toThrow(/Ann\.txt: .*Nothing was changed/)
  expect([filesIn(out), readdirSync(out)]).toEqual(before)
})

test('clears away the draft of a run that was killed, but not that of one under way', async () => {
  const out = folder({ '.typedrill-draft-a1B2c3/feedback/ann.txt': 'from a release that did not say whose' })
  const module = new URL('../../../src/classroom/output/draft.ts', import.meta.url)
  const script = `const { Draft } = await import(${JSON.stringify(module)})
    new Draft(${JSON.stringify(out)}).append('feedback/bo.txt', 'killed'); console.log(); setInterval(() => {}, 1000)`
  const child = spawn(process.execPath, ['--import', 'tsx', '--input-type', 'module', '--eval', script])
  await once(child.stdout, 'data')
  new Draft(out).discard()
  const whileRunning = Object.values(filesIn(out))
  child.kill('SIGKILL')
  await once(child, 'close')
  new Draft(out).discard()
  expect([whileRunning, readdirSync(out)]).toEqual([['killed'], []])
})
