import { isTypeAliasDeclaration } from 'typescript/ast'
import type { CaseFinding } from '../grading/cases.ts'
import type { Examination } from '../grading/examination.ts'
import { describeCase } from '../grading/feedback.ts'
import type { Compiler } from '../inspect/compiler.ts'
import type { OpenProgram } from '../inspect/program.ts'
import { isOutsideLibs } from '../inspect/type-reader.ts'
import { isSyntaxError } from '../model/diagnostic-codes.ts'
import { FILES } from '../model/layout.ts'
import type { JudgeOptions } from '../model/options.ts'
import type { Trace } from '../model/trace.ts'
import { subjectAsked } from './asked.ts'
import { chooseCase, programAsking, subjectOfCase, withBridge } from './case-subject.ts'
import { type Subject, type TraceStart, traceProgram, UntraceableError } from './tracer.ts'

/** What to trace: a case by its name, or a type. By default, the first case that fails. */
export interface TraceRequest {
  case?: string | undefined
  type?: string | undefined
  /** Opens `Exclude` and the compiler's other aliases too. */
  builtIns?: boolean | undefined
  signal?: AbortSignal | undefined
}

/** Follows a type through the learner's own declarations. */
export async function traceOf(
  compiler: Compiler,
  examination: Examination,
  { case: name, type, builtIns, signal }: TraceRequest,
  { showHidden = true, hints = true }: Pick<JudgeOptions, 'showHidden' | 'hints'>,
): Promise<Trace> {
  const { spec, cases, problems, status } = examination.butForOwnChecks ?? examination
  if (status === 'unattempted' && cases.length === 0) throw new UntraceableError('It is still the starter.')
  const isReadable = status === 'error' && !problems.some(isSyntaxError)
  if (
    !spec ||
    (cases.length === 0 && !(isReadable && type !== undefined)) ||
    (status === 'failed' && problems[0] && !type)
  ) {
    const [{ message = '', line = 1, source = undefined } = {}] = problems
    throw new UntraceableError(
      `Mend this first${source === undefined ? '' : `, on line ${line}`}: ${message.split('\n', 1)[0]}`,
    )
  }
  const finding = type === undefined ? chooseCase(cases, name, showHidden) : undefined
  const file =
    (finding ?? cases[0])?.file.name ?? (FILES.visibleCases in spec.files ? FILES.visibleCases : FILES.template)
  const start = async (program: OpenProgram): Promise<TraceStart> => {
    const subject = await (finding ? subjectOfCase(program, finding) : subjectAsked(program, file, type ?? ''))
    const answer = await program.source(FILES.template)
    const fixtures = subject.code.filter(isTypeAliasDeclaration)
    return {
      subject: { ...subject, ...(finding && aboutCase(finding, subject, hints)) },
      first: answer,
      follows: (node) => node.getSourceFile() === answer || fixtures.some((one) => one === node),
      // The code of the cases may be secret.
      nameOf: (source) => (isOutsideLibs(source) ? undefined : source.fileName),
      whenEmpty: "There is nothing to follow: this uses none of the answer's generic types or functions.",
    }
  }
  const program = withBridge(type === undefined ? spec : programAsking(spec, file, cases, type), file)
  return traceProgram(compiler, program, start, { hints, builtIns, signal })
}

function aboutCase(finding: CaseFinding, { isEndless }: Subject, hints: boolean): Partial<Subject> {
  const { outline, passed } = finding
  const { message } = describeCase(finding, true, { hints })
  return {
    case: { name: outline.name, holds: passed },
    isRefused: outline.kind === 'refusal' ? passed : !passed,
    notes: message && !isEndless ? [message] : [],
  }
}
