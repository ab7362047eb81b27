import { lstatSync, mkdirSync, readdirSync, readFileSync, rmdirSync, unlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { errorMessage, TypedrillError } from '../core/base/errors.ts'
import { formatJson } from '../core/report/json.ts'
import { isPresent } from '../submission/answer.ts'
import type { Files } from './files.ts'
import { digestOf, type InitRecord, readRecord } from './record.ts'

/** A folder as `init` would have it. */
export interface Plan {
  dir: string
  kind: InitRecord['kind']
  /** The folder in it that holds the grader, and the record. */
  graderFolder: string
  files: Files
}

export interface Changes {
  added: string[]
  updated: string[]
  removed: string[]
  /** Edited by the user, and so left as they are. */
  kept: string[]
}

export function recordPath({ dir, graderFolder }: Pick<Plan, 'dir' | 'graderFolder'>): string {
  return join(dir, graderFolder, 'files.json')
}

/** Brings a folder up to date with its plan. Only a file that is still as `init` wrote it is replaced or removed. */
export function sync(plan: Plan): Changes {
  const { dir, kind, files } = plan
  const written = new Map(Object.entries(readRecord(recordPath(plan))?.files ?? {}))
  const changes: Changes = { added: [], updated: [], removed: [], kept: [] }
  for (const [path, content] of Object.entries(files)) {
    const [present, wanted] = [digestAt(join(dir, path)), digestOf(content)]
    if (present !== undefined && present !== wanted && present !== written.get(path)) {
      changes.kept.push(path)
      continue
    }
    if (present !== wanted) {
      write(join(dir, path), content)
      changes[present === undefined ? 'added' : 'updated'].push(path)
    }
    written.set(path, wanted)
  }

  // A learner keeps a challenge that the course has dropped, but a handout has just what is assigned.
  const stale = [...written.keys()].filter(
    (path) => !Object.hasOwn(files, path) && (kind !== 'workspace' || path.startsWith(`${plan.graderFolder}/`)),
  )
  const edited = stale.filter((path) => ![undefined, written.get(path)].includes(digestAt(join(dir, path))))
  changes.kept.push(...edited)
  // A challenge with an edited file stays whole, since half of one cannot be read.
  for (const path of stale.filter((one) => !edited.some((other) => dirname(other) === dirname(one)))) {
    written.delete(path)
    if (!isPresent(join(dir, path))) continue
    remove(dir, path)
    changes.removed.push(path)
  }

  const record: InitRecord = { formatVersion: 1, kind, files: Object.fromEntries(written) }
  write(recordPath(plan), formatJson(record))
  return changes
}

export function write(path: string, content: string | Uint8Array): void {
  try {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, content)
  } catch (error) {
    throw new TypedrillError(`Cannot write ${path}: ${errorMessage(error)}.`)
  }
}

function digestAt(path: string): string | undefined {
  if (!isPresent(path)) return undefined
  return lstatSync(path).isFile() ? digestOf(readFileSync(path)) : 'a link or a folder'
}

function remove(dir: string, path: string): void {
  unlinkSync(join(dir, path))
  for (let up = dirname(path); up !== '.' && readdirSync(join(dir, up)).length === 0; up = dirname(up)) {
    rmdirSync(join(dir, up))
  }
}
