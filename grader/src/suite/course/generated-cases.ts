import { BrokenSuiteError } from '../../core/base/errors.ts'
import type { Compiler } from '../../core/inspect/compiler.ts'
import type { CaseFile } from '../../core/model/challenge.ts'
import { FILES } from '../../core/model/layout.ts'
import type { SuiteChallenge } from '../types.ts'
import { caseFileText } from './draw/case-file.ts'
import { drawCases, generatorPathOf, ROUND } from './draw/draws.ts'
import { settle } from './draw/settle.ts'
import { hasSolution, readSolution } from './solutions.ts'

/** The cases that a challenge's own `generate.ts` draws afresh from a seed, smallest first. */
export async function generateCases(
  compiler: Compiler,
  challenge: SuiteChallenge,
  seed: number,
): Promise<CaseFile | undefined> {
  let cases = await drawCases(challenge, { seed, count: ROUND, withLarge: false })
  if (cases.some(({ outcome }) => outcome === undefined)) {
    if (!hasSolution(challenge)) {
      throw new BrokenSuiteError(
        `${generatorPathOf(challenge)} leaves its results to ${FILES.solution}, which is missing. Restore it, or grade without a seed.`,
      )
    }
    cases = (await settle(compiler, challenge, readSolution(challenge).text, cases)).cases
  }
  if (cases.length === 0) return undefined
  return { name: 'generated-cases.ts', text: caseFileText(challenge, cases), hidden: true, drawn: true, seed }
}
