import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { textIfAny } from '../../disk/decode.ts'
import { makeOwnFolder } from '../../disk/own-folder.ts'
import { removeTree } from '../../disk/tree.ts'

/** A file for a drill's edit, apart from the stored answer. */
export interface Scratch {
  path: string
  /** Removes it, unless the learner has changed it. */
  tidy(): void
}

/** It is always a new file, so an earlier drill's work is never overwritten. */
export function makeScratch(root: string, id: string, text: string): Scratch {
  const name = id.replace(/[^\w-]/g, '_')
  let path: string
  try {
    path = writeNew(makeOwnFolder(root, 'drills'), name, text)
  } catch {
    path = writeNew(mkdtempSync(join(tmpdir(), 'typedrill-')), name, text)
  }
  const tidy = (): void => {
    if (textIfAny(path) === text) removeTree(path)
  }
  return { path, tidy }
}

function writeNew(dir: string, name: string, text: string): string {
  for (let number = 1; ; number++) {
    const path = join(dir, `${name}.${number}.ts`)
    try {
      writeFileSync(path, text, { flag: 'wx' })
      return path
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
    }
  }
}
