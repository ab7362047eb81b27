// Finds the user's VS Code, and tells it what to do.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { errorMessage, TypedrillError } from '../core/base/errors.ts'
import { findProgram } from '../disk/programs.ts'
import { removeTree } from '../disk/tree.ts'

const COMMANDS = ['code', 'code-insiders', 'codium', 'cursor', 'code-server']
const IS_WINDOWS = process.platform === 'win32'
/** On macOS, installing it does not put `code` on the PATH. */
const MAC_CODE = '/Applications/Visual Studio Code.app/Contents/Resources/app/bin/code'

/** `chosen` is a command's name or path. */
export function findCode(chosen?: string): string | undefined {
  const find = (names: readonly string[]): string | undefined =>
    findProgram(names.flatMap((name) => (IS_WINDOWS && !/\.(cmd|exe)$/i.test(name) ? [`${name}.cmd`] : [name])))
  if (chosen === undefined) return find(COMMANDS) ?? [MAC_CODE].find(existsSync)
  const found = basename(chosen) === chosen ? find([chosen]) : [resolve(chosen)].find(existsSync)
  if (!found) throw new TypedrillError(`There is no program ${chosen}. --code takes VS Code's command, such as code.`)
  return found
}

/** Outside its own terminal, code-server would start a server where the others open a window. */
export function opensWindows(code: string): boolean {
  return !basename(code).startsWith('code-server') || process.env.VSCODE_IPC_HOOK_CLI !== undefined
}

export function installExtension(code: string, vsix: Uint8Array): void {
  const dir = mkdtempSync(join(tmpdir(), 'typedrill-'))
  try {
    writeFileSync(join(dir, 'typedrill.vsix'), vsix)
    run(code, ['--install-extension', join(dir, 'typedrill.vsix'), '--force'], 'install the extension')
  } finally {
    removeTree(dir)
  }
}

export function openInCode(code: string, paths: readonly string[]): void {
  run(code, paths, 'open the course')
}

function run(code: string, args: readonly string[], purpose: string): void {
  // A batch file needs a shell. The words go by variables, so that it reads nothing in them as code.
  const words = Object.fromEntries([code, ...args].map((word, at) => [`TYPEDRILL_WORD_${at}`, word]))
  const line = Object.keys(words).map((name) => `"%${name}%"`)
  const { status, error, stdout, stderr } = IS_WINDOWS
    ? spawnSync(line.join(' '), { shell: true, env: { ...process.env, ...words }, encoding: 'utf8' })
    : spawnSync(code, args, { encoding: 'utf8' })
  if (status === 0) return
  const why = error
    ? errorMessage(error)
    : (stderr.trim() || stdout.trim() || `exit code ${status}`).replace(/\s+/g, ' ')
  throw new TypedrillError(`${code} could not ${purpose}: ${why}`)
}
