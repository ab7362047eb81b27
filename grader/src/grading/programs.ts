import { helperTypes } from '../compiler/executable.ts'
import type { ProgramSpec } from '../compiler/types.ts'
import { FILES } from '../suite/layout.ts'
import type { Challenge, CompilerSetup } from '../suite/types.ts'
import { HELPERS_MODULE } from './rules.ts'

let helpers: string | undefined

/** A program of the given files, with the suite's options and declarations. */
export function programFor({ config, declarations }: CompilerSetup, files: Record<string, string>): ProgramSpec {
  helpers ??= helperTypes()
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
