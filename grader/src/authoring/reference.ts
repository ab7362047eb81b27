import { join } from 'node:path'
import { BrokenSuiteError } from '../core/base/errors.ts'
import { PreparedChallenge } from '../core/grading/prepared.ts'
import { answerProgram } from '../core/grading/programs.ts'
import type { Declaration } from '../core/inspect/answer-syntax.ts'
import type { Outline } from '../core/inspect/outline.ts'
import type { OpenProgram } from '../core/inspect/program.ts'
import { blankOut } from '../core/inspect/spans.ts'
import type { CaseFile } from '../core/model/challenge.ts'
import { FILES } from '../core/model/layout.ts'
import { LimitExceeded, type ProgramSpec, type Span } from '../core/model/program.ts'
import type { Grader } from '../runner/grader.ts'
import type { SuiteChallenge } from '../suite/types.ts'

/** A challenge's solution and cases, taken apart. */
export interface Reference {
  text: string
  /** The solution's declarations of the names that the cases import. */
  exports: Map<string, Declaration>
  /** Every `export` in the solution. */
  exportSpans: Span[]
  files: { file: CaseFile; outline: Outline }[]
}

export function caseFilePath({ dir, solutionDir }: SuiteChallenge, { name, hidden }: CaseFile): string {
  return join((hidden && solutionDir) || dir, name)
}

export function withoutDrawn(challenge: SuiteChallenge): SuiteChallenge {
  return { ...challenge, caseFiles: challenge.caseFiles.filter(({ drawn }) => !drawn) }
}

/** Opens one of the author's own programs, for which going past a limit is a flaw. */
export async function probe<Result>(
  grader: Grader,
  spec: ProgramSpec,
  use: (program: OpenProgram) => Promise<Result>,
): Promise<Result> {
  try {
    return await grader.compiler.run(spec, use)
  } catch (error) {
    throw error instanceof LimitExceeded ? new BrokenSuiteError(error.message) : error
  }
}

export function readReference(grader: Grader, challenge: SuiteChallenge, text: string): Promise<Reference> {
  return probe(grader, answerProgram(challenge, text), async (program) => {
    const syntax = await program.answerSyntax(FILES.template)
    const files = await Promise.all(
      challenge.caseFiles.map(async (file) => ({
        file,
        outline: await PreparedChallenge.of(challenge).outline(program, file),
      })),
    )
    const declarations = syntax.declarations()
    const exports = new Map(
      files
        .flatMap(({ outline }) => outline.exports)
        .flatMap((name) => declarations.filter(({ names }) => names.includes(name)).map((one) => [name, one] as const)),
    )
    const exportSpans = [...declarations.flatMap(({ exportKeyword }) => exportKeyword ?? []), ...syntax.exportLists()]
    return { text, exports, exportSpans, files }
  })
}

/** The solution with each export replaced by whatever `declare` makes of it, under the name given. */
export function withExports(reference: Reference, declare: (name: string, declaration: Declaration) => string): string {
  const standIns = [...reference.exports].map(
    ([name, declaration]) => `${declare(`standIn_${name}`, declaration)}\nexport { standIn_${name} as ${name} }`,
  )
  return [blankOut(reference.text, reference.exportSpans), ...standIns].join('\n')
}

export function typeParameterList(parameters: readonly string[]): string {
  return parameters.length > 0 ? `<${parameters.join(', ')}>` : ''
}
