import { type Gradable, isSelfContained } from '../grading/examination.ts'
import { examine } from '../grading/examine.ts'
import { describeCase } from '../grading/feedback.ts'
import { looksHeavy, narrowed } from '../grading/narrow-cases.ts'
import { PreparedChallenge } from '../grading/prepared.ts'
import { answerProgram } from '../grading/programs.ts'
import type { Compiler } from '../inspect/compiler.ts'
import type { CaseResult } from '../model/result.ts'

/** The small visible cases that an answer fails. They are known long before a slow answer's verdict is. */
export async function quickFailures(
  compiler: Compiler,
  challenge: Gradable,
  text: string,
  { signal, hints = true }: { signal?: AbortSignal; hints?: boolean | undefined } = {},
): Promise<CaseResult[]> {
  const [file] = challenge.caseFiles
  if (!file || !isSelfContained(challenge)) return []
  const { cases } = await compiler.run(
    answerProgram(challenge, text),
    (program) => PreparedChallenge.of(challenge).outline(program, file),
    {
      signal,
    },
  )
  const light = cases.filter((outline) => !looksHeavy({ outline }))
  if (light.length === 0) return []
  const caseFiles = [{ ...file, text: narrowed(file.text, cases, new Set(light)) }]
  const examination = await examine(compiler, { ...challenge, caseFiles }, text, { signal })
  return examination.cases.filter(({ passed }) => !passed).map((one) => describeCase(one, false, { hints }))
}
