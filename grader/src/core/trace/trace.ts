import { isTypeAliasDeclaration, type SourceFile } from 'typescript/ast'
import { TypedrillError } from '../base/errors.ts'
import type { CaseFinding } from '../grading/cases.ts'
import type { Examination } from '../grading/examination.ts'
import { describeCase } from '../grading/feedback.ts'
import type { Compiler } from '../inspect/compiler.ts'
import { printShape } from '../inspect/print-shape.ts'
import type { OpenProgram } from '../inspect/program.ts'
import { descendants } from '../inspect/syntax.ts'
import { isSyntaxError } from '../model/diagnostic-codes.ts'
import { FILES } from '../model/layout.ts'
import type { JudgeOptions } from '../model/options.ts'
import { CompilerFault, LimitExceeded } from '../model/program.ts'
import type { Step, Trace } from '../model/trace.ts'
import { callsIn, type TracedCall } from './calls.ts'
import { Plan, type Twin } from './plan.ts'
import { StepWriter } from './steps.ts'
import { chooseCase, programAsking, type Subject, subjectAsked, subjectOfCase } from './subject.ts'
import { twinName } from './twins.ts'
import { rawStep, Walk } from './walk.ts'
import { wrongStep } from './wrong-step.ts'

const MAX_STEPS = 2000
/** Where the compiler gives up, the first steps show the fault as well as the thousandth would. */
const MAX_ENDLESS_STEPS = 120

/** What to trace: a case by its name, or a type. By default, the first case that fails. */
export interface TraceRequest {
  case?: string | undefined
  type?: string | undefined
  signal?: AbortSignal | undefined
}

/** The answer is what stands in the entry of a trace. */
export class UntraceableError extends TypedrillError {}

/** Follows a type through the learner's own declarations. */
export async function traceOf(
  compiler: Compiler,
  examination: Examination,
  { case: name, type, signal }: TraceRequest,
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
  try {
    const first = type === undefined ? spec : programAsking(spec, file, cases, type)
    const setUp = async (program: OpenProgram): Promise<TraceSetup> =>
      setUpTrace(
        program,
        file,
        finding ? await subjectOfCase(program, finding) : await subjectAsked(program, file, type ?? ''),
      )
    const found = await compiler.run(first, setUp, { signal })
    const followed = await compiler.run(
      found.plan.program(first, file),
      (program) => follow(program, file, found, hints),
      {
        signal,
      },
    )
    return summary(found.subject, finding, followed, hints)
  } catch (error) {
    throw error instanceof LimitExceeded ? new UntraceableError(`The trace was stopped. ${error.message}`) : error
  }
}

interface TraceSetup {
  subject: Subject
  answer: SourceFile
  plan: Plan
  calls: TracedCall[]
  entry: Twin | undefined
}

async function setUpTrace(program: OpenProgram, file: string, subject: Subject): Promise<TraceSetup> {
  const [answer, cases] = await Promise.all([program.source(FILES.template), program.source(file)])
  const fixtures = subject.code.filter((node) => isTypeAliasDeclaration(node) && node.parent === cases)
  const plan = new Plan(answer, cases, fixtures)
  const calls = await callsIn(subject.code, answer, program.types, plan)
  return { subject, answer, plan, calls, entry: subject.type && plan.enterAt(subject.type) }
}

interface Followed {
  steps: Step[]
  stuck: ReadonlySet<Step>
}

async function follow(
  program: OpenProgram,
  file: string,
  { subject, answer, calls, entry }: TraceSetup,
  hints: boolean,
): Promise<Followed> {
  const { types } = program
  const aliases = descendants(await program.source(file)).filter(isTypeAliasDeclaration)
  const walk = new Walk(types, subject.isEndless ? MAX_ENDLESS_STEPS : MAX_STEPS, subject.isEndless)
  const writer = new StepWriter(types, answer, hints)
  const through = async (twin: Twin): Promise<Step> => {
    const alias = aliases.find(({ name }) => name.text === twinName(twin.name))
    if (!alias) throw new CompilerFault('it lost the start of a trace')
    return writer.write(await walk.enter(rawStep(subject.expression), twin, await types.at(alias.type)))
  }

  const steps: Step[] = []
  for (const { step, entry } of calls) {
    const inner = entry && (await through(entry))
    // The type arguments went from one program to the next as text, which not every type survives.
    if (inner?.result === step.result) {
      steps.push({ ...inner, call: step.call, inferred: { ...step.inferred, ...inner.inferred } })
    } else steps.push(inner ? { ...step, note: 'Its return type cannot be traced for these arguments.' } : step)
  }
  const root = entry && (await through(entry))
  const isOwnStep = root && (root.tests.length > 0 || root.steps.some(({ member, key }) => member ?? key))
  return { steps: [...steps, ...(isOwnStep ? [root] : (root?.steps ?? []))], stuck: writer.stuck }
}

function summary(
  subject: Subject,
  finding: CaseFinding | undefined,
  { steps, stuck }: Followed,
  hints: boolean,
): Trace {
  const { expression, actual, expected, isEndless } = subject
  const message = finding && !isEndless && describeCase(finding, true, { hints }).message
  const isRefused = finding?.outline.kind === 'refusal' ? finding.passed : !finding?.passed
  const wrong =
    hints && actual && !finding?.passed ? wrongStep(steps, { actual, expected, isEndless, stuck }) : undefined
  const notes = [
    message,
    isEndless && 'The compiler gives up on this type. The trace takes one step at a time, so it can get further.',
    steps.length === 0 && "There is nothing to follow: this uses none of the answer's generic types or functions.",
    steps.some(({ call }) => /^[^<]*\(/.test(call)) &&
      'For a call, the trace shows what the compiler inferred. How it chose that cannot be traced.',
  ]
  return {
    formatVersion: 1,
    expression,
    result: actual ? printShape(actual) : isRefused ? 'does not compile' : 'compiles',
    ...(finding ? { case: finding.outline.name, holds: finding.passed } : {}),
    ...(expected ? { expected: printShape(expected) } : {}),
    steps,
    ...(wrong ? { wrong } : {}),
    notes: notes.filter((note) => typeof note === 'string'),
  }
}
