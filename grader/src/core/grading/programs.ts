import type { Challenge, CompilerSetup } from '../model/challenge.ts'
import { FILES } from '../model/layout.ts'
import type { ProgramSpec } from '../model/program.ts'
import { HELPERS_MODULE } from './rules.ts'

/** A program of the given files, with the suite's options and declarations. */
export function programFor(
  { config, declarations, helpers }: CompilerSetup,
  files: Record<string, string>,
): ProgramSpec {
  return {
    config,
    files: { ...files, ...declarations, [`node_modules/${HELPERS_MODULE}/index.d.ts`]: helpers },
    roots: [...Object.keys(files), ...Object.keys(declarations)],
  }
}

export function answerProgram(challenge: Challenge, text: string): ProgramSpec {
  const cases = Object.fromEntries(challenge.caseFiles.map((file) => [file.name, file.text]))
  return programFor(challenge, { [FILES.template]: text, ...cases })
}
