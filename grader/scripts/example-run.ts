// `npm run pictures` puts a real run of `npm start` between the README's `example-run` comments.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { packageRoot } from '../src/disk/paths.ts'
import { readSolution } from '../src/suite/course/solutions.ts'
import { openSuite } from '../src/suite/open.ts'

const SOLVED = ['pick', 'string-length']
const WRONG_OMIT = 'export type MyOmit<T, K> = { [P in Exclude<keyof T, K>]: T[P] }\n'

const dir = mkdtempSync(join(tmpdir(), 'typedrill-example-'))
try {
  for (const name of ['challenges', 'solutions']) cpSync(join(packageRoot, name), join(dir, name), { recursive: true })
  const suite = await openSuite(dir)
  for (const entry of suite.entries) {
    const text = SOLVED.includes(entry.id) ? readSolution(entry).text : suite.read(entry).starter
    writeFileSync(entry.templatePath, entry.id === 'omit' ? WRONG_OMIT : text)
  }
  const cli = JSON.stringify(pathToFileURL(join(packageRoot, 'grader', 'dist', 'cli.js')))
  const start = `await (await import(${cli})).main([], { command: 'npm start' })`
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', start], { cwd: dir, encoding: 'utf8' })
  if (!stdout.includes('Score:')) throw new Error(`The run gave no score:\n${stdout}`)

  const readme = join(packageRoot, 'README.md')
  const between = /(?<=<!-- example-run -->\n)[\s\S]*(?=<!-- \/example-run -->)/
  writeFileSync(
    readme,
    readFileSync(readme, 'utf8').replace(between, () => `\`\`\`text\n${stdout}\`\`\`\n`),
  )
} finally {
  rmSync(dir, { recursive: true, force: true })
}
