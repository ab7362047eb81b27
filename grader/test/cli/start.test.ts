import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { leastNode } from '../../bin/node-version.js'
import { packageRoot } from '../../src/disk/paths.ts'
import { start } from '../support/cli.ts'

const script = (name) => join(packageRoot, 'grader', 'bin', name)
const asVersion = (version) => [
  '--import',
  `data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '${version}' })`,
]

test.each(['typedrill.js', 'start.js', 'setup.js'])('on an old Node, %s names the version it needs', async (name) => {
  for (const version of ['18.20.8', '20.9.0']) {
    expect(await start(process.execPath, [...asVersion(version), script(name)]).done).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`Node ${leastNode} or newer is needed`),
    })
  }
})

test('the docs name the Node that package.json does', () => {
  const pages = ['README.md', ...readdirSync(join(packageRoot, 'docs')).map((name) => `docs/${name}`)]
  const texts = pages
    .filter((page) => page.endsWith('.md'))
    .map((page) => readFileSync(join(packageRoot, page), 'utf8'))
  expect(new Set(texts.join().match(/(?<=Node\s)[\d.]+(?=\sor\snewer)/g))).toEqual(new Set([leastNode]))
})

test.each([[['--', 'pick']], [['pick', '--']]])('the dashes that pnpm hands on are dropped: %j', async (args) => {
  const env = { npm_lifecycle_event: 'start', npm_config_user_agent: 'pnpm/10.0.0 npm/? node/v22.0.0' }
  const run = start(process.execPath, [script('start.js'), ...args, '--solutions', '--format', 'json'], { env })
  expect(JSON.parse((await run.done).stdout).score).toMatchObject({ passed: 1, total: 1 })
})
