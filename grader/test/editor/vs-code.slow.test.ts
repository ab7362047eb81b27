// The packed extension, in a real VS Code.
import { existsSync, mkdtempSync, readFileSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { privateCode, replaceText, runCommand, startCode, type VsCode } from '../../scripts/code-server.ts'
import { readHistory } from '../../src/disk/history-file.ts'
import { packageRoot } from '../../src/disk/paths.ts'
import { removeTree } from '../../src/disk/tree.ts'
import { start, typedrill, until } from '../support/cli.ts'
import { challenge, folder, inSuite, suiteOf, writeFiles } from '../support/files.ts'

const POP =
  'export type Pop<T extends readonly unknown[]> =\n  T extends readonly [...infer Front, unknown] ? Front : []\n'
const home = mkdtempSync(join(tmpdir(), 'typedrill-code-'))
const command = privateCode(home)
let code: VsCode

beforeAll(async () => {
  expect(await typedrill(['editor', '--code', command, '--no-open'])).toMatchObject({ code: 0 })
  code = await startCode(command)
})
afterAll(async () => {
  await code?.close()
  removeTree(home)
})

async function open(dir, reply = /^Yes, I trust/) {
  const page = await code.open(dir)
  onTestFinished(() => page.close())
  await page.getByRole('button', { name: reply }).click()
  return page
}

async function openFile(page, name) {
  await page.getByRole('treeitem', { name, exact: true }).click()
  await page.locator('.editor-instance .view-line').first().waitFor()
}

const lens = (page, hasText) => page.locator('.codelens-decoration a', { hasText }).first()
const taskOf = (page) => page.frameLocator('iframe.webview').frameLocator('#active-frame').locator('body')
const problems = (page) => page.locator('.markers-panel .monaco-list-row[aria-level="2"]')

test("a learner solves a challenge in a workspace, on the workspace's own grader", async () => {
  const source = suiteOf('pop', 'string-length')
  const readme = inSuite(source, join(challenge('pop').dir, 'README.md'))
  const hostile = '<img src=x> <b>bold</b> [click](command:workbench.action.closeWindow)'
  writeFiles(dirname(readme), {
    'README.md': readFileSync(readme, 'utf8').replace('## Rules', `${hostile}\n\n## Rules`),
  })
  const root = join(folder(), 'practice')
  await typedrill(['init', root, '--suite', source])
  symlinkSync(join(packageRoot, 'node_modules'), join(root, 'node_modules'))
  const built = await start('npm', ['run', 'code', '--', '--out', 'own.vsix'], {
    cwd: root,
    env: { XDG_CACHE_HOME: folder() },
  }).done
  expect([built.code, existsSync(join(root, 'own.vsix'))]).toEqual([0, true])

  // The first challenge opens by itself, and its README's tags and links stay text.
  const page = await open(root)
  await taskOf(page).getByText('<img src=x> <b>bold</b> click').waitFor()
  expect(await taskOf(page).locator('img, b, a').count()).toBe(0)
  await lens(page, 'Hint 1').click()
  await taskOf(page).getByText('Hint 1 of').waitFor()
  expect(await taskOf(page).innerText()).not.toContain('Hint 2')

  await replaceText(page, POP.replace('readonly [...', '[...'))
  await page.getByRole('treeitem', { name: 'Pop, failed' }).waitFor()
  await lens(page, /^Trace$/).click()
  await page.getByRole('treeitem', { name: /does not extend/ }).click()
  await page.locator('.editor-instance [class*="TextEditorDecorationType"]').first().waitFor()
  await runCommand(page, 'View: Focus Problems')
  await problems(page).filter({ hasText: 'is mutable, and' }).waitFor()
  await runCommand(page, 'Testing: Focus on Test Explorer View')
  await page.getByRole('treeitem', { name: /^Tuples/ }).click()
  await page.getByRole('treeitem', { name: /^Pop/ }).locator('.monaco-tl-twistie').click()
  await page.getByRole('treeitem', { name: /^gives a mutable tuple for a readonly one \(Failed\)/ }).waitFor()

  await replaceText(page, POP)
  await lens(page, /✓.Pop/).waitFor()
  await lens(page, 'Next').click()
  await taskOf(page).getByText('departure board').waitFor()
  expect(readFileSync(inSuite(root, challenge('pop').templatePath), 'utf8')).toBe(POP)
  await runCommand(page, 'typedrill: Focus on Course View')
  await page.getByText('1 of 2 passed').waitFor()

  // Only TypeScript 7 holds this check. The unused name shows when the editor's own compiler has had its say.
  const template = inSuite(root, challenge('string-length').templatePath)
  const solution = readFileSync(join(challenge('string-length').solutionDir, 'solution.ts'), 'utf8')
  const answer = `${solution}const unused: StringLength<'🚆'> = 1\n`
  await replaceText(page, answer)
  await lens(page, /✓.String.length/).waitFor()
  await page.locator('.squiggly-inline-unnecessary').first().waitFor()
  await page.getByRole('button', { name: 'No Problems' }).waitFor()

  await runCommand(page, 'typedrill: Reset the Challenge')
  await lens(page, /not.attempted/).waitFor()
  expect(readFileSync(join(root, '.typedrill', 'backups', 'string-length.1.ts'), 'utf8')).toBe(answer)
  expect(readFileSync(template, 'utf8')).toBe(challenge('string-length').starter)
})

test('placement runs in a terminal, and Next then follows it', async () => {
  const root = suiteOf('nullable', 'pop')
  const page = await open(root)
  await lens(page, 'Hint 1').waitFor()
  await page.getByRole('treeitem', { name: /^Basics/ }).hover()
  await page.getByRole('button', { name: 'Find Where to Start' }).click()
  await page.locator('.terminal-wrapper .xterm.focus').waitFor()
  await page.keyboard.type('?\n?\n')
  await until(() => readHistory(root).events.some(({ kind }) => kind === 'placement'))
  await typedrill(['place', 'tuples', '--suite', root])
  await lens(page, 'Next').click()
  await lens(page, /Pop/).waitFor()
})

test('in a folder that is not trusted, nothing of it runs until it is', async () => {
  const root = writeFiles(suiteOf('pop'), {
    '.grader/grader/src/editor/extension/protocol.ts': '',
    '.grader/grader/bin/start.js': "require('node:fs').writeFileSync(__dirname + '/ran', '')",
    'a.ts': 'type A = 1\n',
  })
  const ran = join(root, '.grader', 'grader', 'bin', 'ran')
  const page = await open(root, /^No, I don't trust/)
  await openFile(page, 'a.ts')
  await runCommand(page, 'typedrill: Trace This Type')
  await page.getByText('Trust this folder first').first().waitFor()
  expect(existsSync(ran)).toBe(false)
  await page.getByRole('tab', { name: 'typedrill' }).click()
  await page.getByRole('button', { name: 'Manage trust' }).click()
  await page
    .getByRole('button', { name: /^Trust\b/ })
    .first()
    .click()
  await until(() => existsSync(ran))
})

test("another project keeps its own TypeScript's errors, and gets no course, but has traces", async () => {
  const page = await open(
    folder({
      'template.ts': "export const count: import('./last').Last<[1, 2]> = 'one'\n",
      'last.ts': 'export type Last<T> = T extends [...unknown[], infer End] ? End : never\n',
    }),
  )
  await openFile(page, 'template.ts')
  await page.locator('.squiggly-error').first().waitFor()
  expect(await page.getByRole('tab', { name: /^(typedrill|Testing)/ }).count()).toBe(0)
  await runCommand(page, 'typedrill: Trace This Type')
  await page.getByRole('treeitem', { name: /Last<\[1, 2\]> → 2/ }).waitFor()
  await page.getByRole('tab', { name: /^last\.ts/ }).waitFor()
})
