import { compilerVersion } from '../compiler/executable.ts'
import { scoreOf } from '../core/grading/score.ts'
import type { ChallengeResult, Report } from '../core/model/result.ts'

export function reportOf(challenges: ChallengeResult[], warnings: string[] = [], seed?: number): Report {
  const tracks = [...new Set(challenges.map(({ track }) => track))]
  return {
    formatVersion: 1,
    compiler: compilerVersion(),
    ...(seed === undefined ? {} : { seed }),
    score: scoreOf(challenges),
    tracks: tracks.map((id) => ({ id, ...scoreOf(challenges.filter(({ track }) => track === id)) })),
    challenges,
    warnings,
  }
}
