import { type Baselines, beats } from './baselines.ts'
import type { CaseFinding } from './cases.ts'
import type { Examination } from './examination.ts'
import { reportedCases } from './feedback.ts'

/** The share of the points that a failed answer earns: of the cases that the starter fails, those that it passes. */
export function shareEarned(answer: Examination, baselines: Baselines): number {
  if (answer.status !== 'failed' || answer.blank || !beats(answer, baselines)) return 0
  const keyOf = ({ file, outline }: CaseFinding): string => `${file.name} ${file.drawn ? '' : outline.start}`
  const free = new Set(
    reportedCases(baselines.starter.cases)
      .filter(({ passed }) => passed)
      .map(keyOf),
  )
  const cases = reportedCases(answer.cases)
  const counted = cases.filter((one) => !free.has(keyOf(one)))
  const earned = counted.filter(({ passed }) => passed).length
  // An answer that fails only what the starter passes must still fall short of full marks.
  const outOf = earned < counted.length ? counted.length : earned + cases.filter(({ passed }) => !passed).length
  return earned / outOf
}
