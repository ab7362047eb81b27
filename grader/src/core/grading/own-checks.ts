import { clip } from '../base/words.ts'
import type { Comparison } from '../inspect/outline.ts'
import { printShape } from '../inspect/print-shape.ts'
import type { OpenProgram } from '../inspect/program.ts'
import { pointersIn } from '../inspect/queries.ts'
import { oneLine } from '../inspect/tokens.ts'
import { isUnmetConstraint, UNMET_CONSTRAINT } from '../model/diagnostic-codes.ts'
import { FILES } from '../model/layout.ts'
import type { Diagnostic } from '../model/program.ts'
import type { Problem, TypeQuery } from '../model/result.ts'
import { contrast } from './contrast.ts'
import type { Examination } from './examination.ts'
import { problemAt } from './problems.ts'

/** Adds the program that was checked, and the types that the answer's `// ^?` comments ask for. */
export async function withContext(program: OpenProgram, examination: Examination): Promise<Examination> {
  const { spec } = program
  const source = await program.source(FILES.template)
  const queries = await Promise.all(
    pointersIn(source).map(async ({ line, node, label }): Promise<TypeQuery> => {
      const type = printShape(await program.shapeOf(node))
      return { line, expression: clip(oneLine(label), 200), type: clip(type, 2000) }
    }),
  )
  const inner = examination.butForOwnChecks
  return { ...examination, spec, source, queries, ...(inner ? { butForOwnChecks: { ...inner, spec, source } } : {}) }
}

/** The errors that are the learner's own `Expect<Equal<…>>` not holding, each with its two types. */
export async function failedChecks(
  program: OpenProgram,
  text: string,
  errors: readonly Diagnostic[],
): Promise<Problem[]> {
  if (!errors.some(isUnmetConstraint) || !text.includes('Equal')) return []
  const { cases } = await program.outline(FILES.template)
  const fails = ({ start }: Comparison): boolean => errors.some((one) => one.start === start && isUnmetConstraint(one))
  const failing = cases
    .flatMap(({ comparisons }) => comparisons)
    .filter(fails)
    .slice(0, 20)
  return Promise.all(
    failing.map(async (comparison) => {
      const shapeOf = (side: 'expected' | 'actual'): ReturnType<OpenProgram['shapeAt']> =>
        program.shapeAt(FILES.template, comparison[side])
      const { expected, actual } = contrast(await shapeOf('expected'), await shapeOf('actual'))
      const message = `Your own check of \`${clip(comparison.expression, 200)}\` does not hold.`
      return { ...problemAt(text, comparison.start, message), code: UNMET_CONSTRAINT, expected, actual }
    }),
  )
}

/** The problems, with each failed check in place of the compiler's words for it. */
export function withChecks(problems: readonly Problem[], checks: readonly Problem[]): Problem[] {
  return problems.map((one) => checks.find(({ line, column }) => line === one.line && column === one.column) ?? one)
}
