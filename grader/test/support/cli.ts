import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { packageRoot } from '../../src/disk/paths.ts'

export const BIN = join(packageRoot, 'grader', 'bin', 'typedrill.js')

/** The environment of a user's shell, without what npm and vitest have added. */
export const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD|VITEST|NO_COLOR|FORCE_COLOR|GITHUB_)/.test(name)),
)

export function start(command: string, args: string[], { cwd = packageRoot, env = {} } = {}) {
  const child = spawn(command, args, { cwd, env: { ...userEnv, ...env } })
  const output = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text
    })
  }
  const done = new Promise((resolve, reject) => {
    child.on('error', reject)
    child.on('close', (code, signal) => resolve({ code, signal, ...output }))
  })
  return { child, output, done }
}

/** Runs the built command line to its end. */
export function typedrill(args: string[], options = {}) {
  return start(process.execPath, [BIN, ...args], options).done
}

/** Waits for something to come true, and gives its value. */
export async function until(check) {
  for (;;) {
    const value = await check()
    if (value) return value
    await new Promise((resolve) => setTimeout(resolve, 10))
  }
}
