import { spawn } from 'node:child_process'
import { TypedrillError } from '../core/base/errors.ts'
import { findProgram } from '../disk/programs.ts'

const HAS_A_WINDOW =
  /(^|[\\/"' ])(code|code-insiders|codium|cursor|subl|zed|idea|webstorm|gedit|kate|notepad(\+\+)?|open)(\.\w+)?["']?( |$)/i
const USUAL = process.platform === 'win32' ? ['code.cmd', 'notepad.exe'] : ['code', 'nano', 'vi']

export interface Editor {
  /** Whether it needs the terminal until it is closed. */
  isInTerminal: boolean
  /** Resolves when the editor's command ends. */
  open(path: string): Promise<void>
}

/** The editor that the learner has chosen, as git finds it, or else a usual one that is installed. */
export function findEditor(env: NodeJS.ProcessEnv = process.env): Editor {
  const installed = findProgram(USUAL, env)
  const command = env.VISUAL?.trim() || env.EDITOR?.trim() || (installed && `"${installed}"`)
  if (!command) throw new TypedrillError('No editor was found. Set EDITOR to the command that starts yours.')
  const isInTerminal = !HAS_A_WINDOW.test(command)
  // The path goes by a variable, so that the shell reads nothing in it as code.
  const line = `${command} ${process.platform === 'win32' ? '"%TYPEDRILL_FILE%"' : '"$TYPEDRILL_FILE"'}`
  const open = (path: string): Promise<void> =>
    new Promise((resolve, reject) => {
      const fail = (why: string): void =>
        reject(new TypedrillError(`Your editor (${command}) ${why}. Set EDITOR to the command that starts it.`))
      const child = spawn(line, {
        shell: true,
        stdio: isInTerminal ? 'inherit' : 'ignore',
        env: { ...env, TYPEDRILL_FILE: path },
      })
      child.on('error', () => fail('did not start'))
      child.on('exit', (code) => (code ? fail(code === 127 ? 'was not found' : `ended with code ${code}`) : resolve()))
      if (!isInTerminal) child.unref()
    })
  return { isInTerminal, open }
}
