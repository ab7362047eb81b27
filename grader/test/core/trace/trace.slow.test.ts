import { afterAll, test } from 'vitest'
import { withoutDrawn } from '../../../src/authoring/reference.ts'
import { actualShapeOf } from '../../../src/core/grading/cases.ts'
import { inOrderOf } from '../../../src/core/grading/contrast-order.ts'
import { printShape } from '../../../src/core/inspect/print-shape.ts'
import { isTooDeep } from '../../../src/core/model/diagnostic-codes.ts'
import { briefly } from '../../../src/core/trace/steps.ts'
import { traceOf } from '../../../src/core/trace/trace.ts'
import { Grader } from '../../../src/runner/grader.ts'
import { readAlternatives, readSolution } from '../../../src/suite/course/solutions.ts'
import { course } from '../../support/files.ts'

const grader = new Grader({ timeout: 60 })
afterAll(() => grader.close())

// The result of a trace is asked of the case itself. That of its first step is built up through the twins, so the two
// are equal only if the twins took the way that the compiler did.
test.concurrent.for(course.entries)(
  'every answer to $id is traced to the type that the grader got',
  async (entry, { expect }) => {
    const challenge = withoutDrawn(course.read(entry))
    for (const { text } of [readSolution(challenge), ...readAlternatives(challenge), ...challenge.mistakes]) {
      const examination = await grader.examine(challenge, text)
      const found = await traceOf(grader.compiler, examination, {}, { showHidden: false })
      const { file, outline, mismatch, errors } = examination.cases.find((one) => one.outline.name === found.case)
      const comparison = mismatch?.comparison ?? outline.comparisons[0]
      if (!comparison) continue
      const [got, subject, expected] = await grader.compiler.run(examination.spec, (program) =>
        Promise.all([
          actualShapeOf(program, file.name, comparison),
          program.shapeAt(file.name, comparison.subject),
          program.shapeAt(file.name, comparison.expected),
        ]),
      )
      expect(found.result, text).toBe(printShape(inOrderOf(expected, mismatch?.actual ?? got)))
      const last = found.steps.at(-1)
      if (isOneCall(found.expression, last) && !errors.some(isTooDeep)) expect(last.result, text).toBe(briefly(subject))
    }
  },
)

/** Whether the expression is nothing but the call that the step is of. */
function isOneCall(expression: string, step) {
  let rest = expression.replace(/'(\\.|[^'])*'|=>/g, '')
  while (/<[^<>]*>/.test(rest)) rest = rest.replace(/<[^<>]*>/, '')
  return step?.call.startsWith(`${rest}<`)
}
