import { ProjectCompiler } from '../compiler/project.ts'
import { TypedrillError } from '../core/base/errors.ts'
import type { Trace } from '../core/model/trace.ts'
import { traceFile } from '../core/trace/project.ts'
import { readText } from '../disk/decode.ts'
import { portablePath, realPath } from '../disk/paths.ts'
import { limitsOf } from './limits.ts'

/** A place in a file, or a type in its scope. Lines and columns count from 1. */
export interface ProjectTraceRequest {
  file: string
  line?: number | undefined
  column?: number | undefined
  type?: string | undefined
  /** An editor's unsaved text, to read in place of the file. */
  text?: string | undefined
}

export interface ProjectTraceOptions {
  /** Opens `Exclude` and the compiler's other aliases too. */
  builtIns?: boolean | undefined
  /** Seconds of the compiler's CPU time, to find the type and again to follow it; 10 by default. */
  timeout?: number | undefined
  /** Megabytes; 1024 by default. */
  memory?: number | undefined
  signal?: AbortSignal | undefined
}

export function isTypeScriptFile(path: string): boolean {
  return /\.([cm]?ts|tsx)$/.test(path)
}

/**
 * Traces a type in any project, which it only reads. A place in another file has `file`, a path from the current folder.
 * Rejects with a `TypedrillError` if there is no such type, or if it goes past a limit.
 */
export async function traceInProject(
  { file, line, column, type, text }: ProjectTraceRequest,
  options: ProjectTraceOptions = {},
): Promise<Trace> {
  const asked = type === undefined ? line !== undefined && { line, column } : { type }
  if (!asked) throw new TypedrillError(`Say what to trace in ${file}: a line, as in ${file}:12, or a --type.`)
  if (!isTypeScriptFile(file)) throw new TypedrillError(`${file} is not a TypeScript file (.ts, .tsx, .mts or .cts).`)
  const source = text ?? readText(file)
  const [path, here] = [realPath(file), realPath('.')]
  const compiler = new ProjectCompiler(path, limitsOf(options))
  try {
    const traced = {
      name: portablePath(compiler.root, path),
      text: source.replace(/^\uFEFF/, ''),
      nameOf: (other: string) => portablePath(here, other),
      notes: () => compiler.problems,
    }
    return await traceFile(compiler, traced, asked, { builtIns: options.builtIns, signal: options.signal })
  } finally {
    await compiler.close()
  }
}
