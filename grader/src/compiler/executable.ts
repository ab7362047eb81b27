import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, win32 } from 'node:path'
import { TypedrillError } from '../core/base/errors.ts'

const fromHere = createRequire(import.meta.url)

export function manifestOf(name: string, resolver: NodeJS.Require = fromHere): string {
  try {
    return resolver.resolve(`${name}/package.json`)
  } catch {
    throw new TypedrillError(`The package ${name} is not installed. Run \`npm install --include=optional\`.`)
  }
}

let executable: string | undefined

/** The native `tsc`. It is started directly: Node's wrapper would cost time, and hide the process to kill. */
export function compilerPath(): string {
  if (executable) return executable
  const platformPackage = `@typescript/typescript-${process.platform}-${process.arch}`
  const folder = dirname(manifestOf(platformPackage, createRequire(manifestOf('typescript'))))
  const path = join(folder, 'lib', process.platform === 'win32' ? 'tsc.exe' : 'tsc')
  if (!existsSync(path)) throw new TypedrillError(`The compiler is missing from ${folder}. Run \`npm ci\`.`)
  // It looks for its libs beside its real path, behind any link or mapped drive.
  executable = realpathSync.native(path)
  return executable
}

/** Windows starts a program from a long path only when that has the prefix for one. */
export function launchPath(path: string, platform: string = process.platform): string {
  return platform === 'win32' && path.length >= 248 ? win32.toNamespacedPath(path) : path
}

export function compilerVersion(): string {
  return JSON.parse(readFileSync(manifestOf('typescript'), 'utf8')).version
}

/** The source of `Equal`, `Expect` and the other helpers. */
export function helperTypes(): string {
  return readFileSync(join(dirname(manifestOf('@type-challenges/utils')), 'index.d.ts'), 'utf8')
}
