import { join } from 'node:path'
import { clip } from '../core/base/words.ts'
import { baselinesOf, shareEarned } from '../core/grading/partial-credit.ts'
import { alwaysGiving } from '../core/grading/stand-ins.ts'
import { oneLine } from '../core/inspect/tokens.ts'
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
  for (const result of new Set([undefined, 'never', ...commonestExpected(reference)])) {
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

function commonestExpected({ files }: Reference): string[] {
  const counts = new Map<string, number>()
  for (const { file, outline } of files) {
    for (const { expected } of outline.cases.flatMap(({ comparisons }) => comparisons)) {
      const text = oneLine(file.text.slice(expected.start, expected.end))
      counts.set(text, (counts.get(text) ?? 0) + 1)
    }
  }
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, 2)
    .map(([text]) => text)
}
