import { existsSync, readFileSync } from 'node:fs'
import { availableParallelism, totalmem } from 'node:os'
import { join } from 'node:path'
import { type Meter, systemMeter } from './usage.ts'

/** What the compilers have to share. */
export interface Machine {
  cores: number
  /** What is left for them, beside Node. */
  spareMb: number
  meter: Meter
  /** How long a compiler may owe a reply and do no work. */
  hungSeconds: number
}

/** For Node, for the idle compiler beside `tsc`, and for what a check takes between two readings. */
const RESERVE_MB = 256

export function thisMachine(): Machine {
  const container = containerLimits()
  const megabytes = Math.min(totalmem(), container.bytes) / 2 ** 20
  return {
    cores: Math.min(availableParallelism(), Math.ceil(container.cores)),
    spareMb: Math.floor(Math.max(megabytes - RESERVE_MB, megabytes / 2)),
    meter: systemMeter(),
    hungSeconds: 60,
  }
}

/**
 * The tightest limits of this process's control group and of those above it, in cgroup v1 or v2.
 * Node 20 knows of no CPU quota, and of no memory limit that is set further up.
 */
export function containerLimits(root = '/'): { cores: number; bytes: number } {
  const read = (...path: string[]): string => {
    const file = join(root, ...path)
    try {
      return existsSync(file) ? readFileSync(file, 'utf8') : ''
    } catch {
      return ''
    }
  }
  const groups = [...read('proc/self/cgroup').matchAll(/^\d+:([^:\n]*):(.*)$/gm)]
  const foldersOf = (controller: string): string[] => {
    const parts = groups.find(([, names = '']) => names.split(',').includes(controller))?.[2]?.split('/') ?? []
    // A container often sees its own group at the top, under a path that names the host's.
    return parts.map((_, depth) => join('sys/fs/cgroup', controller, ...parts.slice(0, depth + 1)))
  }
  const cores = [
    ...foldersOf('').map((dir) => read(dir, 'cpu.max').split(' ')),
    ...foldersOf('cpu').map((dir) => [read(dir, 'cpu.cfs_quota_us'), read(dir, 'cpu.cfs_period_us')]),
  ].map(([quota, period]) => Number(quota) / Number(period))
  const bytes = [
    ...foldersOf('').map((dir) => read(dir, 'memory.max')),
    ...foldersOf('memory').flatMap((dir) => [
      read(dir, 'memory.limit_in_bytes'),
      /^hierarchical_memory_limit (\d+)/m.exec(read(dir, 'memory.stat'))?.[1],
    ]),
  ].map(Number)
  // "No limit" is written as `max` or -1.
  const least = (values: number[]): number => Math.min(...values.filter((value) => value > 0))
  return { cores: least(cores), bytes: least(bytes) }
}
