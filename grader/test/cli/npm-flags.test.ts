// PowerShell takes an unquoted `--` away from some versions of npm, so each command here is given to npm without it.
import { existsSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { start, typedrill } from '../support/cli.ts'
import { folder } from '../support/files.ts'

const NPM = ['node_modules', '../lib/node_modules']
  .map((modules) => join(dirname(process.execPath), modules, 'npm/bin/npm-cli.js'))
  .concat(process.env.npm_execpath ?? [])
  .find((path) => path.endsWith('npm-cli.js') && existsSync(path))
const npm = (args, env = {}) => start(process.execPath, [NPM, '--silent', ...args], { env }).done
const withNpm = test.runIf(NPM)

withNpm('a handout whose flag npm has taken is not written, and the command that is offered writes it', async () => {
  const dir = folder({ 'w.yml': 'title: Week 1\nchallenges: [pick]' })
  const [handout, assignment] = [join(dir, 'week'), join(dir, 'w.yml')]
  const { code, stderr } = await npm(['start', 'init', handout, `--assignment=${assignment}`])
  expect([code, readdirSync(dir)]).toEqual([2, ['w.yml']])
  expect(stderr).toContain(`Type: npm start "--" init "${handout}" --assignment "${assignment}"`)

  expect((await npm(['start', '--', 'init', handout, '--assignment', assignment])).code).toBe(0)
  expect([existsSync(join(handout, 'challenges')), existsSync(join(handout, 'solutions'))]).toEqual([true, false])
})

withNpm('the same holds for the site script', async () => {
  const { code, stderr } = await npm(['run', 'site', '--assignment', 'w.yml'])
  expect([code, stderr]).toEqual([2, expect.stringMatching(/took --assignment .* npm run site "--"/)])
})

/** `--help` never reaches typedrill, `--no-cache` leaves no trace and changes no result, and `--format` is below. */
const UNSEEN = ['--help', '--no-cache', '--format']

withNpm.each(['grade', 'watch', 'explain', 'reset', 'init', 'site', 'class', 'merge', 'new', 'verify'])(
  'each flag of %s is missed when npm takes it',
  async (command) => {
    const help = (await typedrill([command, '--help'])).stdout
    const flags = [...help.matchAll(/^ {2}(--[\w-]+)/gm)].map(([, flag]) => flag)
    // npm takes `--x --no-x` as one flag.
    const taken = flags.filter((flag) => !UNSEEN.includes(flag) && !flags.includes(flag.replace('--', '--no-')))
    const { code, stderr } = await npm(['start', command, 'tsc', ...taken])
    expect([code, /npm took (.*) for itself/.exec(stderr)?.[1].split(/, | and /)]).toEqual([2, taken])
  },
)

withNpm.each(['grade', 'explain'])('%s says why the value of a lost --format is not understood', async (command) => {
  const { code, stderr } = await npm(['start', command, 'pick', '--format', 'json'])
  expect([code, stderr]).toEqual([2, expect.stringContaining('npm may have taken --format for itself')])
})

withNpm("a machine's own settings for npm are not taken for lost flags", async () => {
  const env = { npm_config_jobs: 'max', NPM_CONFIG_TIMEOUT: '60000', npm_config_engine_strict: 'true' }
  expect(await npm(['start', '--', 'pick', '--solutions'], env)).toMatchObject({ code: 0 })
})
