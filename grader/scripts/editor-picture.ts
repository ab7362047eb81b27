// `npm run pictures` takes docs/editor.png from a real VS Code. It needs code-server and Chromium.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { inScratch, TYPEDRILL, writeFiles } from '../bench/measure.ts'
import { packageRoot, portablePath } from '../src/disk/paths.ts'
import { copyTree } from '../src/disk/tree.ts'
import { readSolution } from '../src/suite/course/solutions.ts'
import { openSuite } from '../src/suite/open.ts'
import { selectEntry } from '../src/suite/select.ts'
import { privateCode, replaceText, startCode } from './code-server.ts'

const ATTEMPT = `export type Pop<T extends readonly unknown[]> =
  T extends [...infer Front, unknown] ? Front : []







type Try = Pop<['home', 'network', 'wifi']>
//   ^?
`

await inScratch(async (dir) => {
  const suite = await openSuite()
  const root = join(dir, 'typedrill')
  for (const name of ['challenges', 'solutions']) copyTree(join(packageRoot, name), join(root, name))
  // A learner who has come as far as this challenge.
  const reached = suite.entries.indexOf(selectEntry(suite, 'pop'))
  for (const [at, entry] of suite.entries.entries()) {
    const text = at < reached ? readSolution(entry).text : suite.read(entry).starter
    writeFiles(root, { [portablePath(packageRoot, entry.templatePath)]: text })
  }
  const command = privateCode(join(dir, 'code'), { 'breadcrumbs.enabled': false, 'editor.fontSize': 13 })
  execFileSync(process.execPath, [TYPEDRILL, 'editor', '--code', command, '--no-open'])
  const code = await startCode(command, ['--disable-workspace-trust'])
  try {
    const page = await code.open(root)
    await page.locator('.codelens-decoration', { hasText: 'Pop' }).waitFor()
    await page.getByText(`${reached} of ${suite.entries.length} passed`).waitFor()
    await replaceText(page, ATTEMPT)
    await page.locator('.codelens-decoration a', { hasText: /^Trace$/ }).click()
    await page.getByRole('treeitem', { name: /does not extend/ }).waitFor()
    await page.locator('.squiggly-info').waitFor()
    const cause = page.locator('.monaco-hover', { hasText: 'is mutable' })
    while (!(await cause.isVisible())) {
      await page.mouse.move(0, 0)
      await page.locator('.squiggly-error').hover({ force: true, position: { x: 4, y: 8 } })
      await page.waitForTimeout(2000)
    }
    await page.screenshot({ path: join(packageRoot, 'docs', 'editor.png'), animations: 'disabled' })
    console.log('Wrote docs/editor.png')
  } finally {
    await code.close()
  }
})
