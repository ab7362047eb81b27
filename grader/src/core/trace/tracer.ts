import type { Node, SourceFile } from 'typescript/ast'
import { TypedrillError } from '../base/errors.ts'
import { someOf } from '../base/words.ts'
import { inOrderOf } from '../grading/contrast-order.ts'
import type { Compiler } from '../inspect/compiler.ts'
import { printShape } from '../inspect/print-shape.ts'
import type { OpenProgram } from '../inspect/program.ts'
import { LimitExceeded, type ProgramSpec, type Shape } from '../model/program.ts'
import type { Cost, Step, Trace } from '../model/trace.ts'
import { callsIn, type TracedCall } from './calls.ts'
import { CostMeter } from './costs.ts'
import { type Entry, Plan, type Reach } from './plan.ts'
import { type FileNamer, StepWriter } from './steps.ts'
import { rawStep, Walk } from './walk.ts'
import { wrongStep } from './wrong-step.ts'

const MAX_STEPS = 2000
/** Where the compiler gives up, the first steps show the fault as well as the thousandth would. */
const MAX_ENDLESS_STEPS = 120
const MAX_COSTS = 10

/** The code itself stands in the way of a trace. */
export class UntraceableError extends TypedrillError {}

/** What is to be traced, in an open program. */
export interface Subject {
  expression: string
  /** A type, or an interface, class or function. Absent for a statement or a value. */
  type: Node | undefined
  /** The code whose calls count. */
  code: Node[]
  /** Absent where the result is only whether the code compiles. */
  actual: Shape | undefined
  isEndless: boolean
  isRefused?: boolean
  expected?: Shape | undefined
  case?: { name: string; holds: boolean }
  /** Those of the notes that are errors in the traced code itself. */
  errors?: string[]
  notes?: string[]
}

/** What a caller finds in its program. */
export interface TraceStart extends Reach {
  subject: Subject
  /** What places call a file other than the first. Code in a file with no name has no place. */
  nameOf(source: SourceFile): string | undefined
  /** The note for a trace with no steps. */
  whenEmpty: string
}

export interface TraceOptions {
  /** Whether to point at the step that looks wrong. */
  hints?: boolean | undefined
  builtIns?: boolean | undefined
  costs?: boolean | undefined
  signal?: AbortSignal | undefined
}

interface Planned extends TraceStart {
  overlay: Record<string, string>
  calls: TracedCall[]
  entry: Entry | undefined
  instantiations: number
}

interface Followed {
  steps: Step[]
  stuck: ReadonlySet<Step>
  costs: Cost[]
  notes: string[]
}

/** Opens the program as it is to find the subject and all that it leads to, then again with their twins, to walk those. */
export async function traceProgram(
  compiler: Compiler,
  spec: ProgramSpec,
  start: (program: OpenProgram) => Promise<TraceStart>,
  options: TraceOptions,
): Promise<Trace> {
  const { signal } = options
  try {
    const planned = await compiler.run(spec, async (program) => plan(program, await start(program), options), {
      signal,
    })
    const twinned = { ...spec, overlay: planned.overlay }
    const followed = await compiler.run(twinned, (program) => follow(program, planned, options), { signal })
    return summary(planned, followed, options)
  } catch (error) {
    throw error instanceof LimitExceeded ? new UntraceableError(`The trace was stopped. ${error.message}`) : error
  }
}

function fileNamer({ first, nameOf }: TraceStart): FileNamer {
  return (source) => {
    if (source === first) return {}
    const file = nameOf(source)
    return file === undefined ? undefined : { file }
  }
}

async function plan(program: OpenProgram, start: TraceStart, { builtIns = false }: TraceOptions): Promise<Planned> {
  const { types } = program
  const { code, type } = start.subject
  const instantiations = await program.instantiations()
  const twins = new Plan(types, start, builtIns)
  const calls = await callsIn(code, start, { types, plan: twins, writer: new StepWriter(types, fileNamer(start)) })
  const entry = type && (await twins.enterAt(type))
  return { ...start, calls, entry, overlay: twins.overlay(), instantiations }
}

async function follow(program: OpenProgram, planned: Planned, { hints, costs }: TraceOptions): Promise<Followed> {
  const { types } = program
  const { subject, calls, entry, overlay } = planned
  const meter = costs ? new CostMeter(() => program.instantiations()) : undefined
  const { isEndless } = subject
  const limits = { maxSteps: isEndless ? MAX_ENDLESS_STEPS : MAX_STEPS, isEndless }
  const walk = new Walk(types, { ...limits, meter })
  const sharing = new Walk(types, { ...limits, shares: true })
  const writer = new StepWriter(types, fileNamer(planned), hints)
  /** Gives nothing unless the entry has these arguments: they came here as text, which not every type survives. */
  const through = async ({ name, path, scope }: Entry, label: string, given: string[]): Promise<Step | undefined> => {
    const record = await types.atOffset(path, (overlay[path] ?? '').indexOf(`type ${name} =`) + 'type '.length)
    if (!record?.isObjectType()) return undefined
    const got = await Promise.all(given.map(async (_, at) => writer.print(await types.field(record, `p${at}`))))
    if (got.some((type, at) => type !== given[at])) return undefined
    const raw = await walk.enter(rawStep(label), scope, record)
    const isCut = walk.isOutOfSteps && !isEndless
    return writer.write(isCut ? await sharing.enter(rawStep(label), scope, record) : raw)
  }

  const steps: Step[] = []
  for (const { step, given, parameters, returned } of calls) {
    const inputs: Step[] = []
    for (const { name, label, entry } of parameters) {
      const found = await through(entry, label, given)
      if (found) inputs.push({ ...found, parameter: name })
    }
    const found = returned && (await through(returned, step.call, given))
    const inner = found?.result === step.result ? found : undefined
    const lost = [inputs.length < parameters.length && 'parameters', returned && !inner && 'return type'].filter(
      Boolean,
    )
    steps.push({
      ...(inner ? { ...inner, inferred: { ...step.inferred, ...inner.inferred } } : step),
      ...(lost.length > 0 ? { note: `Its ${lost.join(' and ')} cannot be traced for these arguments.` } : {}),
      steps: [...inputs, ...(inner?.steps ?? [])],
    })
  }
  const root = entry && (await through(entry, subject.expression, []))
  const isOwnStep = root && (root.tests.length > 0 || root.steps.some(({ member, key }) => member ?? key))
  const lost = [...new Set([...walk.lost, ...sharing.lost]), ...(entry && !root ? [subject.expression] : [])]
  return {
    steps: [...steps, ...(isOwnStep ? [root] : (root?.steps ?? []))],
    stuck: writer.stuck,
    costs: meter ? costsOf(meter, writer) : [],
    notes:
      lost.length > 0
        ? [`The trace cannot go into ${someOf(lost, 'other')}, for an error in its use or declaration.`]
        : [],
  }
}

function costsOf({ tallies }: CostMeter, writer: StepWriter): Cost[] {
  const costliest = [...tallies].sort(([, a], [, b]) => b.instantiations - a.instantiations).slice(0, MAX_COSTS)
  return costliest.map(([{ declaration }, tally]) => {
    const place = writer.placeOf(declaration.name)
    return { alias: declaration.name.getText(), ...tally, ...(place && { place }) }
  })
}

function summary(planned: Planned, followed: Followed, { hints = true, costs }: TraceOptions): Trace {
  const { expression, actual, expected, isEndless, isRefused, errors = [], case: ofCase } = planned.subject
  const { steps, stuck } = followed
  const wrong = hints && actual && !ofCase?.holds ? wrongStep(steps, { actual, expected, isEndless, stuck }) : undefined
  const notes = [
    ...(planned.subject.notes ?? []),
    ...followed.notes,
    isEndless && 'The compiler gives up on this type. The trace takes one step at a time, so it can get further.',
    steps.length + followed.notes.length === 0 && planned.whenEmpty,
    planned.calls.length > 0 &&
      'For a call, the trace shows what the compiler inferred. How it chose that cannot be traced.',
  ]
  return {
    formatVersion: 1,
    expression,
    result: actual ? printShape(inOrderOf(expected, actual)) : isRefused ? 'does not compile' : 'compiles',
    ...(ofCase ? { case: ofCase.name, holds: ofCase.holds } : {}),
    ...(expected ? { expected: printShape(expected) } : {}),
    steps,
    ...(wrong ? { wrong } : {}),
    ...(costs ? { instantiations: planned.instantiations, costs: followed.costs } : {}),
    ...(errors.length > 0 ? { errors } : {}),
    notes: notes.filter((note) => typeof note === 'string'),
  }
}
