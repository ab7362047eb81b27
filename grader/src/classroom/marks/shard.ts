import { createHash } from 'node:crypto'
import { join } from 'node:path'
import { DEFAULT_MAX_KIB } from '../../core/model/answer.ts'
import { FILES } from '../../core/model/layout.ts'
import { DEFAULT_LIMITS } from '../../core/model/options.ts'
import { readText } from '../../disk/decode.ts'
import { sha256 } from '../../disk/digest.ts'
import { packageRoot } from '../../disk/paths.ts'
import { isPresent } from '../../submission/answer.ts'
import { hasSolution, readSolution } from '../../suite/course/solutions.ts'
import { adviceDigestOf, verdictDigestOf } from '../../suite/digest.ts'
import type { SuiteChallenge } from '../../suite/types.ts'
import { Draft } from '../output/draft.ts'
import { type Notices, takeNotice } from '../output/write-results.ts'
import type { ClassPlan, GradedStudent } from './types.ts'
import type { Work } from './work.ts'

/** Shard `index` of `count`, from 1, has every `count`th student. */
export interface Shard {
  index: number
  count: number
}

/** `shard-I-of-N.json`. The students are in the `.jsonl` file beside it, one on each line. */
export interface ShardFile extends Shard {
  formatVersion: 1
  /** A digest of each thing that all the shards of a run must share, by its name in messages. */
  inputs: Record<string, string>
  /** The SHA-256 of the `.jsonl` file. */
  digest: string
  plan: ClassPlan
}

export interface ShardRun {
  shard: Shard
  plan: ClassPlan
  challenges: readonly SuiteChallenge[]
  limits: { timeout?: number; memory?: number; maxSize?: number }
  causes?: boolean | undefined
}

export function shardName({ index, count }: Shard): string {
  return `shard-${index}-of-${count}`
}

export function isInShard(place: number, { index, count }: Shard): boolean {
  return place % count === index - 1
}

/** Grades a shard's share of the works. All of them are read, so that `merge` can tell that every shard saw one class. */
export async function writeShard(
  out: string,
  { shard, plan, challenges, limits, causes = true }: ShardRun,
  works: AsyncIterable<Work>,
  grade: (works: AsyncIterable<Work>) => AsyncIterable<GradedStudent>,
): Promise<Notices> {
  const submissions = createHash('sha256')
  async function* ownWorks(): AsyncGenerator<Work> {
    let place = 0
    for await (const work of works) {
      submissions.update(JSON.stringify(work))
      if (isInShard(place++, shard)) yield work
    }
  }
  const notices: Notices = { warnings: [...plan.warnings], ungraded: [] }
  const lines = `${shardName(shard)}.jsonl`
  const draft = new Draft(out)
  try {
    draft.append(lines, '')
    for await (const graded of grade(ownWorks())) {
      draft.append(lines, `${JSON.stringify(graded)}\n`)
      takeNotice(notices, graded.result)
    }
    const { timeout = DEFAULT_LIMITS.timeout, memory = DEFAULT_LIMITS.memory, maxSize = DEFAULT_MAX_KIB } = limits
    const inputs = {
      version: digestOf([JSON.parse(readText(join(packageRoot, 'package.json'))).version, plan.compiler]),
      assignment: digestOf(plan.assignment),
      suite: digestOf(challenges.map(contentOf)),
      limits: digestOf([timeout, memory, maxSize]),
      'use of --no-causes': digestOf(causes),
      roster: digestOf(plan.roster ?? null),
      overrides: digestOf(plan.overrides ?? null),
      submissions: submissions.update(JSON.stringify(plan.warnings)).digest('hex'),
    }
    const file: ShardFile = { formatVersion: 1, ...shard, inputs, digest: draft.digests()[lines] as string, plan }
    draft.append(`${shardName(shard)}.json`, `${JSON.stringify(file)}\n`)
    draft.publish()
    return notices
  } finally {
    draft.discard()
  }
}

/** All of a challenge that bears on a result, without the paths that differ between machines. */
function contentOf(challenge: SuiteChallenge): unknown {
  const generator = challenge.solutionDir && join(challenge.solutionDir, FILES.generator)
  return [
    verdictDigestOf(challenge).hash,
    adviceDigestOf(challenge),
    generator && isPresent(generator) && readText(generator),
    hasSolution(challenge) && readSolution(challenge).text,
  ]
}

function digestOf(value: unknown): string {
  return sha256(JSON.stringify(value))
}
