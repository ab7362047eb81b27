// A real VS Code for the tests and the README's picture: code-server, seen through Chromium.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, existsSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Page } from 'playwright-core'
import { launchChromium } from '../bench/browser/chromium.ts'
import { processTree, writeFiles } from '../bench/measure.ts'
import { findProgram } from '../src/disk/programs.ts'

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'files.autoSave': 'off',
  'git.enabled': false,
}

/** Where the `code-server` on the path is installed, and the Node that it came with. */
export function codeServerInstall(): { home: string; node: string } {
  const launcher = findProgram(['code-server'])
  if (!launcher) throw new Error('This needs code-server on the PATH. CONTRIBUTING.md says how to get it.')
  const prefix = dirname(dirname(realpathSync(launcher)))
  const home = [join(prefix, 'share', 'code-server'), prefix].find((dir) => existsSync(join(dir, 'out'))) ?? prefix
  const node = [join(prefix, 'bin', 'node'), join(home, 'lib', 'node')].find(existsSync) ?? process.execPath
  return { home, node }
}

/** Writes a `code` command in `dir` for a code-server that keeps all its data there. Gives the command's path. */
export function privateCode(dir: string, settings: object = {}): string {
  const { home, node } = codeServerInstall()
  const own = '--config "$here/config.yaml" --user-data-dir "$here/data" --extensions-dir "$here/extensions"'
  const script = `#!/bin/sh\nhere=$(dirname "$0")\nEXTENSIONS_GALLERY='{}' XDG_DATA_HOME="$here/data" XDG_CACHE_HOME="$here/cache" exec '${node}' '${home}' ${own} "$@"\n`
  writeFiles(dir, { 'code-server': script, 'data/User/settings.json': JSON.stringify({ ...SETTINGS, ...settings }) })
  chmodSync(join(dir, 'code-server'), 0o755)
  return join(dir, 'code-server')
}

export interface VsCode {
  /** A new window on a folder. */
  open(folder: string): Promise<Page>
  /** The server and all that it has started. */
  processes(): number[]
  close(): Promise<void>
}

export async function startCode(command: string, flags: readonly string[] = []): Promise<VsCode> {
  const usual = ['--auth', 'none', '--bind-addr', '127.0.0.1:0', '--disable-telemetry', '--disable-update-check']
  const child = spawn(command, [...usual, ...flags], { stdio: ['ignore', 'pipe', 'inherit'] })
  const address = new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (text) => {
      const found = /listening on (http:\S+)/.exec(String(text))?.[1]
      if (found) resolve(found)
    })
    child.on('error', reject).on('exit', () => reject(new Error('code-server ended before it listened.')))
  })
  const [url, browser] = await Promise.all([address, launchChromium()])
  return {
    open: async (folder) => {
      const page = await browser.newPage({ viewport: { width: 1360, height: 760 }, colorScheme: 'dark' })
      page.setDefaultTimeout(240_000)
      await page.goto(`${url}?folder=${encodeURIComponent(folder)}`)
      await page.locator('.statusbar').waitFor()
      return page
    },
    processes: () => processTree(child.pid),
    close: async () => {
      await browser.close()
      const ended = once(child, 'exit')
      // It keeps a closed window's extensions running, in case the window comes back.
      for (const pid of processTree(child.pid).reverse()) endIfRunning(pid)
      await ended
    },
  }
}

function endIfRunning(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL')
  } catch {
    // It has ended with its parent or its child.
  }
}

/** Runs a command by its title. */
export async function runCommand(page: Page, title: string): Promise<void> {
  await page.keyboard.press('F1')
  await page.locator('.quick-input-box input').fill(`>${title}`)
  await page.locator('.quick-input-list .monaco-list-row', { hasText: title }).first().click()
}

/** Replaces the text of the first editor, and saves nothing. */
export async function replaceText(page: Page, text: string): Promise<void> {
  await page
    .locator('.editor-instance .view-lines')
    .first()
    .click({ position: { x: 300, y: 200 }, force: true })
  await page.keyboard.press('Control+A')
  // A paste, since typed text would be indented and have its brackets closed.
  await page.evaluate(`{
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', ${JSON.stringify(text)})
    document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
  }`)
}
