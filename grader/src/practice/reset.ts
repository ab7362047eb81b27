import { constants, copyFileSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { errorMessage, TypedrillError } from '../core/base/errors.ts'
import { makeOwnFolder } from '../disk/own-folder.ts'
import { isInNodeModules } from '../disk/paths.ts'
import { removeTree } from '../disk/tree.ts'
import type { ChallengeEntry, Suite, SuiteChallenge } from '../suite/types.ts'

export type Reset = { outcome: 'untouched' | 'recreated' } | { outcome: 'backed-up'; backup: string }

/** Work done in an installed package would be lost at the next install. */
export function refuseInstalled({ root }: Suite): void {
  if (!isInNodeModules(root)) return
  throw new TypedrillError(
    'These challenges are inside node_modules, where an install would wipe your answers. ' +
      'Make a workspace of your own with `typedrill init DIR`, and work there.',
  )
}

export function refuseUnresettable(suite: Suite): void {
  refuseInstalled(suite)
  if (suite.refusals) throw new TypedrillError(suite.refusals.reset)
}

/** Puts the starter back, once the attempt is safe in a backup. */
export function resetChallenge(suite: Suite, challenge: SuiteChallenge): Reset {
  refuseUnresettable(suite)
  if (holds(challenge.templatePath, challenge.starter)) return { outcome: 'untouched' }
  const backup = replaceTemplate(suite, challenge, challenge.starter, { action: 'reset', keep: true })
  return backup ? { outcome: 'backed-up', backup } : { outcome: 'recreated' }
}

/** With `keep`, what the template holds is backed up first, and the backup's path is given. */
export function replaceTemplate(
  { root }: Suite,
  { id, templatePath }: ChallengeEntry,
  text: string,
  { action, keep }: { action: 'reset' | 'import'; keep: boolean },
): string | undefined {
  try {
    const stats = statSync(templatePath, { throwIfNoEntry: false })
    if (stats && !stats.isFile()) throw new Error(`${templatePath} is not a plain file`)
    const backup = stats && keep ? backUp(root, id, templatePath) : undefined
    replace(templatePath, text)
    return backup
  } catch (error) {
    const place = error instanceof Error && 'path' in error ? ` (${error.path})` : ''
    throw new TypedrillError(`Cannot ${action} ${id}: ${errorMessage(error)}${place}. Your answer is as it was.`)
  }
}

function holds(path: string, text: string): boolean {
  try {
    return statSync(path).size === Buffer.byteLength(text) && readFileSync(path, 'utf8') === text
  } catch {
    // Replacing it reports the fault.
    return false
  }
}

export function describeReset(id: string, reset: Reset, show: (path: string) => string): string {
  if (reset.outcome === 'backed-up') return `Reset ${id}. Your attempt is kept in ${show(reset.backup)}`
  return reset.outcome === 'untouched' ? `${id} is already as it started.` : `Put back the missing starter of ${id}.`
}

function backUp(root: string, id: string, path: string): string {
  const dir = makeOwnFolder(root, 'backups')
  for (let number = 1; ; number++) {
    const backup = join(dir, `${id}.${number}.ts`)
    try {
      copyFileSync(path, backup, constants.COPYFILE_EXCL)
      return backup
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
    }
  }
}

/** By renaming, so that a failure leaves the file whole, and the target of a link is not touched. */
function replace(path: string, text: string): void {
  const draft = join(dirname(path), `.reset-${process.pid}`)
  try {
    writeFileSync(draft, text)
    renameSync(draft, path)
  } finally {
    removeTree(draft)
  }
}
