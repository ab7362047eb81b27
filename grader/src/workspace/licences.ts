import { readdirSync, readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { compareText } from '../core/base/words.ts'
import { findUp } from '../disk/paths.ts'

export interface Manifest {
  name: string
  version: string
  license?: string
  engines?: { node: string }
  dependencies?: Record<string, string>
}

export function manifestIn(dir: string): Manifest {
  return JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'))
}

/** The licences of the packages that `root` has installed under these names, and of all that those depend on. */
export function licencesOf(root: string, names: readonly string[]): string {
  const notices = new Map<string, string>()
  const visit = (from: string, name: string): void => {
    const route = join('node_modules', name)
    const holder = findUp(from, route)
    if (holder === undefined) return
    const dir = realpathSync(join(holder, route))
    const { version, license = 'see its own files', dependencies = {} } = manifestIn(dir)
    const heading = `${name} ${version} (${license})`
    if (notices.has(heading)) return
    const texts = readdirSync(dir, { withFileTypes: true })
      .filter((entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name))
      .map((entry) => readFileSync(join(dir, entry.name), 'utf8').replaceAll('\r', '').trim())
    notices.set(heading, [`==== ${heading} ====`, ...texts].join('\n\n'))
    for (const dependency of Object.keys(dependencies)) visit(dir, dependency)
  }
  for (const name of names) visit(root, name)
  return `${[...notices.values()].sort(compareText).join('\n\n')}\n`
}
