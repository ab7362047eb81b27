import { execFileSync } from 'node:child_process'
import { mkdirSync } from 'node:fs'
import { packageRoot } from '../src/disk/paths.ts'

const COMMIT = '75c17a998b2a1de328d862a2c013eb141016a7ad'

/** Writes the course as it was first released, whose cases show the grader's speed apart from the course's. It needs git and tar. */
export function writeFirstRelease(dir: string): string {
  const archive = ['-C', packageRoot, 'archive', COMMIT, 'challenges', 'solutions']
  mkdirSync(dir, { recursive: true })
  execFileSync('tar', ['-x', '-C', dir], { input: execFileSync('git', archive, { maxBuffer: 2 ** 28 }) })
  return dir
}
