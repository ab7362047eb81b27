import { statSync } from 'node:fs'

/** Changes when a file or folder does. Empty for one that is not there. */
export function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false })
    return stats ? `${stats.mtimeMs} ${stats.size} ${stats.mode}` : ''
  } catch {
    return ''
  }
}
