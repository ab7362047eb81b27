import type { Compiler } from '../inspect/compiler.ts'
import type { OpenProgram } from '../inspect/program.ts'
import type { Trace } from '../model/trace.ts'
import { subjectAsked, withAsked } from './asked.ts'
import { callsBehind, type Position, subjectAt } from './place-subject.ts'
import { type Subject, type TraceOptions, type TraceStart, traceProgram } from './tracer.ts'

export interface FileToTrace {
  /** Its path from the compiler's root. */
  name: string
  text: string
  /** What places call another file, given the compiler's path for it. */
  nameOf(path: string): string
  /** What is amiss with the project as a whole. It is asked once the program is open. */
  notes(): string[]
}

/** Traces a type in the scope of a file, or what is at a place in it, through every TypeScript file that it leads to. */
export function traceFile(
  compiler: Compiler,
  { name, text, nameOf, notes }: FileToTrace,
  asked: Position | { type: string },
  options: TraceOptions,
): Promise<Trace> {
  const subjectIn = async (program: OpenProgram): Promise<Subject> => {
    if (!('type' in asked)) return subjectAt(program, name, asked)
    const subject = await subjectAsked(program, name, asked.type)
    return { ...subject, code: subject.type ? callsBehind(await program.source(name), subject.type) : [] }
  }
  const start = async (program: OpenProgram): Promise<TraceStart> => {
    const subject = await subjectIn(program)
    const builtIns = options.builtIns ? '' : ' Built-in types are opened only with --built-ins.'
    return {
      subject: { ...subject, notes: [...notes(), ...(subject.notes ?? [])] },
      first: await program.source(name),
      follows: (declaration) => /\.[cm]?tsx?$/i.test(declaration.getSourceFile().fileName),
      nameOf: ({ fileName }) => nameOf(fileName),
      whenEmpty: `There is nothing to follow: this uses no generic alias, test or mapped type.${builtIns}`,
    }
  }
  const files = { [name]: 'type' in asked ? withAsked(text, asked.type) : text }
  return traceProgram(compiler, { config: {}, files, roots: [name] }, start, { costs: true, ...options })
}
