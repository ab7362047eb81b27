import { join } from 'node:path'
import { BrokenSuiteError } from '../core/base/errors.ts'
import { PreparedChallenge } from '../core/grading/prepared.ts'
import { answerProgram } from '../core/grading/programs.ts'
import { type Exporting, exportsOf } from '../core/grading/stand-ins.ts'
import type { Outline } from '../core/inspect/outline.ts'
import type { OpenProgram } from '../core/inspect/program.ts'
import type { CaseFile } from '../core/model/challenge.ts'
import { FILES } from '../core/model/layout.ts'
import { LimitExceeded, type ProgramSpec } from '../core/model/program.ts'
import type { Grader } from '../runner/grader.ts'
import type { SuiteChallenge } from '../suite/types.ts'

/** A challenge's solution and cases, taken apart. */
export interface Reference extends Exporting {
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
    return {
      ...exportsOf(
        text,
        syntax,
        files.flatMap(({ outline }) => outline.exports),
      ),
      files,
    }
  })
}
