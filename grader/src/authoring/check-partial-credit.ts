import { join } from 'node:path'
import { clip } from '../core/base/words.ts'
import { baselinesOf, commonestResults } from '../core/grading/baselines.ts'
import { shareEarned } from '../core/grading/partial-credit.ts'
import { alwaysGiving } from '../core/grading/stand-ins.ts'
import { FILES } from '../core/model/layout.ts'
import type { Grader } from '../runner/grader.ts'
import type { SuiteChallenge } from '../suite/types.ts'
import type { Note } from './flaw.ts'
import type { Reference } from './reference.ts'

/** Checks that no partial credit goes to an answer that has the solution's constraints and does no work. */
export async function checkPartialCredit(
  grader: Grader,
  challenge: SuiteChallenge,
  reference: Reference,
  note: Note,
): Promise<void> {
  // For a type that takes no input, every answer is a constant.
  if (
    [...reference.exports.values()].every(({ kind, typeParameters }) => kind === 'type' && typeParameters.length === 0)
  )
    return
  const baselines = await baselinesOf(challenge, (text) => grader.examine(challenge, text))
  const written = reference.files.flatMap(({ file, outline }) => outline.cases.map((one) => ({ file, outline: one })))
  for (const result of new Set([undefined, 'never', ...commonestResults(written, 3)])) {
    const share = shareEarned(await grader.examine(challenge, alwaysGiving(reference, result)), baselines)
    if (share === 0) continue
    const answer = result === undefined ? 'the unchanged input' : `\`${clip(result, 60)}\``
    const path = join(challenge.solutionDir ?? '', FILES.hiddenCases)
    note(
      path,
      `With partial credit, an answer of ${answer} earns ${Math.floor(share * 100)}%. Add hidden cases that it fails.`,
    )
  }
}
