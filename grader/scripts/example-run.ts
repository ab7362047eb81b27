// `npm run pictures` puts real runs of `grade` and `explain` between the README's `example-run` comments.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { packageRoot } from '../src/disk/paths.ts'
import { copyTree, removeTree } from '../src/disk/tree.ts'
import { openSuite } from '../src/suite/open.ts'
import { selectEntry } from '../src/suite/select.ts'

const WRONG_REVERSE = `export type Reverse<T extends readonly unknown[]> =
  T extends readonly [infer First, ...infer Rest]
    ? [...Reverse<Rest>, First]
    : never
`

const dir = mkdtempSync(join(tmpdir(), 'typedrill-example-'))
try {
  for (const name of ['challenges', 'solutions']) copyTree(join(packageRoot, name), join(dir, name))
  writeFileSync(selectEntry(await openSuite(dir), 'reverse').templatePath, WRONG_REVERSE)
  const run = (...args: string[]): string => {
    const cli = JSON.stringify(pathToFileURL(join(packageRoot, 'grader', 'dist', 'cli.js')))
    const start = `await (await import(${cli})).main(${JSON.stringify(args)}, { command: 'npm start' })`
    return spawnSync(process.execPath, ['--input-type=module', '-e', start], { cwd: dir, encoding: 'utf8' }).stdout
  }
  const verdict = run('grade', 'reverse').split('\n\n').slice(0, 2).join('\n\n')
  const trace = run('explain', 'reverse', '--type', "Reverse<['Eigg', 'Muck']>")
  if (!verdict.includes('Mending') || !trace.includes('→'))
    throw new Error(`No cause or no trace:\n${verdict}\n${trace}`)
  const stdout = [
    `$ npm start grade reverse\n${verdict}\n  …\n`,
    `$ npm start -- explain reverse --type "Reverse<['Eigg', 'Muck']>"\n${trace}`,
  ].join('\n')

  const readme = join(packageRoot, 'README.md')
  const between = /(?<=<!-- example-run -->\n)[\s\S]*(?=<!-- \/example-run -->)/
  writeFileSync(
    readme,
    readFileSync(readme, 'utf8').replace(between, () => `\`\`\`text\n${stdout}\`\`\`\n`),
  )
} finally {
  removeTree(dir)
}
