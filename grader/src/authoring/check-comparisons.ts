import type { Examination } from '../core/grading/examination.ts'
import { answerProgram } from '../core/grading/programs.ts'
import { EXACTLY } from '../core/inspect/case-helpers.ts'
import { partsOf } from '../core/inspect/print-shape.ts'
import type { Shape } from '../core/model/program.ts'
import type { Grader } from '../runner/grader.ts'
import { mayBeBeyondEqual } from '../suite/course/draw/case-file.ts'
import type { SuiteChallenge } from '../suite/types.ts'
import type { Note } from './flaw.ts'
import { caseFilePath, probe, type Reference } from './reference.ts'

/** Checks that no `Equal` expects what `Equal` cannot see. */
export async function checkBlindSpots(
  grader: Grader,
  challenge: SuiteChallenge,
  reference: Reference,
  strict: boolean,
  note: Note,
): Promise<void> {
  const suspects = reference.files.flatMap(({ file, outline }) =>
    outline.cases.flatMap(({ name, comparisons, fixtures, start, end }) =>
      mayBeBeyondEqual([file.text.slice(start, end), ...fixtures.map(({ text }) => text)].join())
        ? comparisons.filter((one) => !file.text.startsWith('Exactly', one.start)).map((one) => ({ file, name, one }))
        : [],
    ),
  )
  if (suspects.length === 0) return
  await probe(grader, answerProgram(challenge, reference.text), async (program) => {
    for (const { file, name, one } of suspects) {
      const unseen = blindSpotIn(await program.shapeAt(file.name, one.expected), strict, true)
      if (!unseen) continue
      const remedy = `Compare with \`Exactly\`, and declare it in this file:\n${EXACTLY}`
      note(
        caseFilePath(challenge, file),
        `The case "${name}" cannot fail on ${unseen}, which \`Equal\` does not see. ${remedy}`,
      )
    }
  })
}

/** A rest member that comes last is seen in part: `Equal` takes `[1, ...2[]]` for `[1, ...(1 | 2)[]]`, and not for an array. */
function blindSpotIn(shape: Shape, strict: boolean, isWhole: boolean): string | undefined {
  if (shape.kind === 'tuple' && (strict ? shape.items : shape.items.slice(0, -1)).some(({ rest }) => rest))
    return "a tuple's rest member"
  if (shape.kind === 'function' && shape.text.startsWith('abstract ')) return 'a constructor being abstract'
  if (shape.kind === 'function' && isWhole && shape.text.startsWith('(this: ')) return 'a `this` parameter'
  return partsOf(shape)
    .map((part) => blindSpotIn(part, strict, false))
    .find(Boolean)
}

/** Checks that each comparison is failed by one of these wrong answers, which include `any`, `never` and `unknown`. */
export function checkCanFail(challenge: SuiteChallenge, wrong: readonly Examination[], note: Note): void {
  if (wrong.some(({ cases }) => cases.length === 0)) return
  for (const [at, { file, outline }] of wrong[0]?.cases.entries() ?? []) {
    // A comparison of values can also fail by a call that is refused, or by narrowing too much.
    const code = [
      file.text.slice(outline.statement.start),
      ...outline.fixtures.filter(({ usesAnswer }) => usesAnswer).map(({ text }) => text),
    ]
    const isOfTypes = outline.kind === 'equal' && code.every((text) => /^(export )?type /.test(text))
    if (!isOfTypes || !outline.usesAnswer || wrong.some(({ cases }) => !cases[at]?.passed)) continue
    note(
      caseFilePath(challenge, file),
      `The case "${outline.name}" cannot fail: it holds for the starter, for every mistake, and for answers that do no work.`,
    )
  }
}
