import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { treeMegabytes } from '../../bench/measure.ts'
import { launchPath } from '../../src/compiler/executable.ts'
import { containerLimits } from '../../src/compiler/machine.ts'
import { parsePs, parseTasklist } from '../../src/compiler/usage.ts'
import { packageRoot } from '../../src/disk/paths.ts'
import { readSolution } from '../../src/suite/course/solutions.ts'
import { BIN, start, until } from '../support/cli.ts'
import { challenge, folder, HUNGRY, PICK } from '../support/files.ts'

const MB = 2 ** 20
const groups = (own, files) =>
  folder({
    'proc/self/cgroup': own,
    ...Object.fromEntries(Object.entries(files).map(([file, text]) => [`sys/fs/cgroup/${file}`, `${text}\n`])),
  })

test.each([
  ['v2, in a container', '0::/\n', { 'cpu.max': '50000 100000', 'memory.max': 768 * MB }, 0.5, 768 * MB],
  [
    'v2, set further up',
    '0::/pod/app\n',
    {
      'pod/cpu.max': '200000 100000',
      'pod/memory.max': MB,
      'pod/app/cpu.max': 'max 100000',
      'pod/app/memory.max': 2 * MB,
    },
    2,
    MB,
  ],
  ['v2, with no limit', '0::/\n', { 'cpu.max': 'max 100000', 'memory.max': 'max' }, Infinity, Infinity],
  [
    "v1, under the host's path",
    '4:memory:/docker/1f\n2:cpu,cpuacct:/docker/1f\n0::/\n',
    { 'cpu/cpu.cfs_quota_us': 150000, 'cpu/cpu.cfs_period_us': 100000, 'memory/memory.limit_in_bytes': 768 * MB },
    1.5,
    768 * MB,
  ],
  [
    'v1, set where the container cannot see',
    '4:memory:/\n2:cpu:/\n',
    {
      'cpu/cpu.cfs_quota_us': -1,
      'cpu/cpu.cfs_period_us': 100000,
      'memory/memory.limit_in_bytes': '9223372036854771712',
      'memory/memory.stat': `cache 0\nhierarchical_memory_limit ${MB}`,
    },
    Infinity,
    MB,
  ],
  ['no control groups', '', {}, Infinity, Infinity],
])('limits are read from %s', (_, own, files, cores, bytes) => {
  expect(containerLimits(groups(own, files))).toEqual({ cores, bytes })
})

test('usage is read from what ps and tasklist print', () => {
  expect(parsePs(' 204800   1:02.50\n')).toEqual({ megabytes: 200, cpuSeconds: 62.5 })
  expect(parsePs('1024 01:00:03\n')).toEqual({ megabytes: 1, cpuSeconds: 3603 })
  expect(parseTasklist('"tsc.exe","81","Console","1","204.800 K"\r\n').megabytes).toBe(200)
  expect(parseTasklist('INFO: No tasks are running which match the specified criteria.\r\n').megabytes).toBe(0)
})

test('only a long path on Windows gets the prefix', () => {
  const long = `${'folder\\'.repeat(40)}tsc.exe`
  expect(launchPath(`C:\\${long}`, 'win32')).toBe(`\\\\?\\C:\\${long}`)
  expect(launchPath(`\\\\school\\home\\${long}`, 'win32')).toBe(`\\\\?\\UNC\\school\\home\\${long}`)
  expect(launchPath('C:\\tsc.exe', 'win32')).toBe('C:\\tsc.exe')
  expect(launchPath(`/${long}`, 'linux')).toBe(`/${long}`)
})

test('the compiler finds its libs when it is reached through a link', async () => {
  const link = join(folder(), 'drive')
  symlinkSync(packageRoot, link, 'junction')
  const args = ['--preserve-symlinks', '--preserve-symlinks-main', join(link, 'grader/bin/typedrill.js')]
  expect(await start(process.execPath, [...args, 'pick', '--solutions']).done).toMatchObject({ code: 0, stderr: '' })
})

describe.runIf(process.platform === 'linux').each(['resident', 'tsc'])('with 768 MB, on the %s engine', (engine) => {
  test('hungry answers are over the limit, the rest are graded, and all of it fits', async () => {
    const solved = (id) => readSolution(challenge(id)).text
    const dir = folder({
      'small.mjs': `import os from 'node:os'\nos.totalmem = () => ${768 * MB}\nos.availableParallelism = () => 16`,
      'answers/partial.ts': solved('partial') + HUNGRY,
      'answers/pick.ts': PICK + HUNGRY,
      'answers/omit.ts': solved('omit'),
    })
    const flags = ['--answers', 'answers', '--engine', engine, '--timeout', '200', '--format', 'gradescope']
    const command = [BIN, 'partial', 'pick', 'omit', ...flags, '--min-score', '0', '--out', 'results.json']
    const run = start(process.execPath, ['--import', pathToFileURL(join(dir, 'small.mjs')).href, ...command], {
      cwd: dir,
    })
    let peak = 0
    await until(async () => {
      peak = Math.max(peak, await treeMegabytes(run.child.pid))
      return run.child.exitCode !== null
    })
    expect(await run.done).toMatchObject({ code: 0 })
    const { tests } = JSON.parse(readFileSync(join(dir, 'results.json'), 'utf8'))
    expect(tests.map(({ status }) => status)).toEqual(['failed', 'failed', 'passed'])
    expect(tests[1].output).toContain('512 MB')
    expect(peak).toBeGreaterThan(400)
    expect(peak).toBeLessThan(768)
  })
})
