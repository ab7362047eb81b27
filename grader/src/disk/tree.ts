// On Windows, Node's own `rmSync` and `cpSync` do nothing, or crash, when a path is not ASCII (nodejs/node#61067 and
// #61878). The calls that are used here go through libuv, and have no such fault.
import { copyFileSync, lstatSync, mkdirSync, readdirSync, rmdirSync, statSync, unlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** Removes a file, or a folder with all that is in it. A link is removed and not followed. A missing path is no error. */
export function removeTree(path: string): void {
  removeAt(Buffer.from(path))
}

/** Paths are bytes here, since a name that is not UTF-8 does not survive as a string. */
function removeAt(path: Buffer): void {
  const stats = lstatSync(path, { throwIfNoEntry: false })
  if (stats?.isDirectory()) {
    for (const name of readdirSync(path, 'buffer')) removeAt(Buffer.concat([path, Buffer.from('/'), name]))
    rmdirSync(path)
  } else if (stats) unlinkSync(path)
}

/** Copies a file, or a folder with all that is in it, over whatever is there. Links are followed. */
export function copyTree(from: string, to: string): void {
  if (statSync(from).isDirectory()) {
    mkdirSync(to, { recursive: true })
    for (const name of readdirSync(from)) copyTree(join(from, name), join(to, name))
  } else {
    mkdirSync(dirname(to), { recursive: true })
    copyFileSync(from, to)
  }
}
