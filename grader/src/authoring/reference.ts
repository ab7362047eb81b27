import { BrokenSuiteError } from '../base/errors.ts'
import type { Declaration } from '../compiler/answer-syntax.ts'
import type { Outline } from '../compiler/outline.ts'
import type { OpenProgram } from '../compiler/program.ts'
import { blankOut } from '../compiler/spans.ts'
import { LimitExceeded, type ProgramSpec, type Span } from '../compiler/types.ts'
import { outlineIn } from '../grading/examine.ts'
import type { Grader } from '../grading/grader.ts'
import { answerProgram } from '../grading/programs.ts'
import { FILES } from '../suite/layout.ts'
import type { CaseFile, Challenge } from '../suite/types.ts'

/** A challenge's solution and cases, taken apart. */
export interface Reference {
  text: string
  /** The solution's declarations of the names that the cases import. */
  exports: Map<string, Declaration>
  /** Every `export` in the solution. */
  exportSpans: Span[]
  files: { file: CaseFile; outline: Outline }[]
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

export function readReference(grader: Grader, challenge: Challenge, text: string): Promise<Reference> {
  return probe(grader, answerProgram(challenge, text), async (program) => {
    const syntax = await program.answerSyntax(FILES.template)
    const files = await Promise.all(
      challenge.caseFiles.map(async (file) => ({ file, outline: await outlineIn(program, file) })),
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
