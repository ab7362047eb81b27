import { createHash } from 'node:crypto'
import { createReadStream, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { globbySync } from 'globby'
import { errorMessage, TypedrillError } from '../../core/base/errors.ts'
import { compareText, listOf } from '../../core/base/words.ts'
import { isFolder } from '../../disk/paths.ts'
import { isFeedbackFile } from '../output/out-folder.ts'
import { moodle } from '../roster/moodle.ts'
import { rowOf } from '../roster/table/row.ts'
import type { ShardFile } from './shard.ts'
import type { ClassPlan, GradedStudent } from './types.ts'

const MAX_LISTED = 10

interface FoundShard extends ShardFile {
  path: string
}

/** The class that some shards make up. Refuses any set but each shard of one run, once. */
export async function openShards(
  dirs: readonly string[],
): Promise<{ plan: ClassPlan; graded: AsyncIterable<GradedStudent> }> {
  const shards = dirs.flatMap(shardsIn).sort((a, b) => a.index - b.index)
  const first = shards[0] as FoundShard
  for (const [at, shard] of shards.entries()) {
    checkSameRun(first, shard)
    const before = shards[at - 1]
    if (before?.index === shard.index) {
      const places = `${before.path} and ${shard.path}`
      throw new TypedrillError(`Shard ${shard.index}/${shard.count} is repeated: ${places}. Give each shard once.`)
    }
  }
  checkNoneMissing(shards, first.count)
  for (const shard of shards) await checkWhole(shard)
  return { plan: upToDate(first.plan), graded: inClassOrder(shards, first.plan.students.length) }
}

/** The first release kept a Moodle worksheet's cells, but nothing of what they say about groups and states. */
function upToDate(plan: ClassPlan): ClassPlan {
  const { roster, assignment } = plan
  if (!roster || roster.notices) return plan
  const rows = [...roster.head, ...roster.members.map(({ cells }) => cells)].map(rowOf)
  const worksheet = roster.system === 'moodle' && moodle.rosterIn?.(rows, { ...assignment, path: 'The roster' })
  return { ...plan, roster: worksheet || { ...roster, notices: [] } }
}

function shardsIn(dir: string): FoundShard[] {
  if (!isFolder(dir)) throw new TypedrillError(`There is no folder ${dir} to take shards from.`)
  // CI systems unpack each job's files into a folder of its own.
  const names = globbySync('**/shard-+([0-9])-of-+([0-9]).json', { cwd: dir, deep: 3, suppressErrors: true })
  if (names.length === 0) {
    throw new TypedrillError(`${dir} holds no shard. Give the --out folder of a run of class --shard.`)
  }
  return names.sort(compareText).map((name) => readShard(join(dir, name)))
}

function readShard(path: string): FoundShard {
  let file: ShardFile
  try {
    file = JSON.parse(readFileSync(path, 'utf8'))
    if (file.formatVersion === 1) {
      const isInRange = Number.isInteger(file.index) && file.index >= 1 && file.index <= file.count
      const isSound = isInRange && file.inputs && file.plan.students.every(({ feedback }) => isFeedbackFile(feedback))
      if (!isSound) throw new SyntaxError()
    }
  } catch (error) {
    throw damaged(path, error)
  }
  if (file.formatVersion === 1) return { ...file, path }
  throw new TypedrillError(`${path} is mismatched: another version of typedrill wrote it. Merge with that version.`)
}

function checkSameRun(first: FoundShard, other: FoundShard): void {
  const differing = Object.keys({ ...first.inputs, ...other.inputs }).filter(
    (name) => first.inputs[name] !== other.inputs[name],
  )
  if (first.count !== other.count) differing.unshift('number of shards')
  if (differing.length === 0) return
  const what = listOf(differing)
  throw new TypedrillError(
    `${first.path} and ${other.path} are mismatched: they differ in their ${what}. Run every shard on the same input.`,
  )
}

function checkNoneMissing(shards: readonly FoundShard[], count: number): void {
  if (shards.length === count) return
  const present = new Set(shards.map(({ index }) => index))
  const missing: string[] = []
  for (let index = 1; index <= count && missing.length < MAX_LISTED; index++) {
    if (!present.has(index)) missing.push(`${index}/${count}`)
  }
  const rest = count - shards.length - missing.length
  const list = listOf([...missing, ...(rest > 0 ? [`${rest} more`] : [])])
  const subject = missing.length === 1 ? `Shard ${list} is` : `Shards ${list} are`
  throw new TypedrillError(`${subject} missing. Give the --out folder of every shard.`)
}

async function checkWhole({ path, digest }: FoundShard): Promise<void> {
  const hash = createHash('sha256')
  try {
    for await (const chunk of createReadStream(`${path}l`)) hash.update(chunk)
  } catch (error) {
    throw damaged(`${path}l`, error)
  }
  if (hash.digest('hex') !== digest) throw damaged(`${path}l`)
}

async function* inClassOrder(shards: readonly FoundShard[], students: number): AsyncGenerator<GradedStudent> {
  const readers = shards.map(({ path }) => ({ path, lines: linesOf(`${path}l`) }))
  try {
    for (let place = 0; place < students; place++) {
      const { path, lines } = readers[place % readers.length] as (typeof readers)[number]
      const { value } = await lines.next()
      const graded: GradedStudent | undefined = value && JSON.parse(value)
      if (!graded || graded.result.feedback !== shards[0]?.plan.students[place]?.feedback) throw damaged(path)
      yield graded
    }
  } finally {
    await Promise.all(readers.map(({ lines }) => lines.return(undefined)))
  }
}

/** `readline` reads far ahead, and also ends a line at U+2028, which JSON leaves as it is. */
async function* linesOf(path: string): AsyncGenerator<string, undefined> {
  let rest = ''
  for await (const chunk of createReadStream(path, 'utf8')) {
    const [head = '', ...lines] = (chunk as string).split('\n')
    rest += head
    for (const line of lines) {
      yield rest
      rest = line
    }
  }
}

function damaged(path: string, error?: unknown): TypedrillError {
  const cause = error instanceof Error && 'syscall' in error ? errorMessage(error) : 'it is damaged or cut short'
  return new TypedrillError(`Cannot read ${path}: ${cause}. Run that shard again.`)
}
