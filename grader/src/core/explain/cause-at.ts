import { problemAt } from '../grading/problems.ts'
import type { Span } from '../model/program.ts'
import type { Cause } from '../model/result.ts'

export function causeAt(text: string, { start, end }: Span, kind: string, message: string, mends = 0): Cause {
  const { line, column, source = '' } = problemAt(text, start, '')
  return { kind, message, line, column, mends, length: end - start, source }
}
