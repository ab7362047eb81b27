import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Command } from 'commander'
import { TypedrillError } from '../../core/base/errors.ts'
import { printableLine, shellWord } from '../../core/base/words.ts'
import { isInNodeModules, packageRoot } from '../../disk/paths.ts'
import { settingsForOtherEditors } from '../../editor/other-editors.ts'
import { findCode, installExtension, openInCode, opensWindows } from '../../editor/vs-code.ts'
import { buildVsix } from '../../editor/vsix.ts'
import { Session } from '../../practice/session.ts'
import { openSuite } from '../../suite/open.ts'
import type { Suite } from '../../suite/types.ts'
import { write } from '../../workspace/sync.ts'
import { type Context, workingSuite } from '../context.ts'
import { type PracticeFlags, practiceCommand } from '../practice.ts'

interface EditorFlags extends PracticeFlags {
  out?: string
  code?: string
  print?: boolean
  open: boolean
}

export function addCommand(program: Command, context: Context): void {
  practiceCommand(program, 'editor', 'install the VS Code extension, and open the course in it', [
    ['editor', 'build it, install it, and open the challenge to go on with'],
    ['editor --out typedrill.vsix', 'only write the extension'],
    ['editor --print', 'the settings for Neovim and Helix'],
  ])
    .option('--out <file.vsix>', 'write the extension to this file, and install nothing')
    .option('--code <command>', 'the VS Code to use (default: code, code-insiders, codium, cursor or code-server)')
    .option('--no-open', 'install it, and open nothing')
    .option('--print', 'print the settings for Neovim and Helix, and install nothing')
    .action((flags) => runEditor(flags, context))
}

const say = (line: string): void => console.log(printableLine(line))
const build = (): Promise<Uint8Array> => buildVsix((line) => console.error(`typedrill: ${line}`))

async function runEditor(flags: EditorFlags, context: Context): Promise<void> {
  if (flags.out !== undefined) {
    if (!/\.vsix$/i.test(flags.out))
      throw new TypedrillError(`--out takes a name that ends in .vsix, not "${flags.out}".`)
    write(flags.out, await build())
    return say(`Wrote ${flags.out}. Install it with: code --install-extension ${shellWord(flags.out)}`)
  }
  const code = flags.print ? undefined : findCode(flags.code)
  if (code === undefined) {
    if (!flags.print)
      console.log('VS Code was not found. If you have it, name its command with --code. For other editors:\n')
    for (const line of settingsForOtherEditors([process.execPath, launcherOf(context), 'lsp'], context.command))
      say(line)
    return
  }
  const dir = workingSuite(context, flags.suite)
  // Answers inside node_modules would be lost at the next install.
  const suite = flags.open && !isInNodeModules(dir) ? await openSuite(dir, context.command) : undefined
  installExtension(code, await build())
  say(`Installed the typedrill extension in ${code}. A window that is open may need reloading.`)
  if (!suite) return
  if (!opensWindows(code)) return say(`To begin, run: ${shellWord(code)} ${shellWord(suite.root)}`)
  const template = await templateToGoOnWith(suite)
  openInCode(code, [suite.root, template])
  say(`Opened ${template}. If VS Code asks, trust the folder: the grader is in it.`)
}

/** In a clone or a workspace, `start.js` also installs and builds whatever is out of date. */
function launcherOf({ home }: Context): string {
  const plain = join(packageRoot, 'grader', 'bin', 'typedrill.js')
  return home === undefined && existsSync(plain) ? plain : join(packageRoot, 'grader', 'bin', 'start.js')
}

/** The one that `watch` would start at. */
async function templateToGoOnWith(suite: Suite): Promise<string> {
  const session = new Session(suite, { cache: true, poll: true, reopen: async () => suite })
  try {
    await session.until(() => !session.isSeeking)
    return session.current.templatePath
  } finally {
    await session.close()
  }
}
