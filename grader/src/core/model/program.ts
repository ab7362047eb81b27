/** Offsets into a file's text, in UTF-16 units. */
export interface Span {
  start: number
  end: number
}

export interface Diagnostic {
  /** A key of `ProgramSpec.files`; absent when the error belongs to no file. */
  file?: string
  start: number
  code: number
  message: string
}

/** A program that exists only in memory: it can see these files, the compiler's libs and nothing else. */
export interface ProgramSpec {
  /** As in a tsconfig.json. `extends` is an absolute path. */
  config: { extends?: string; compilerOptions?: Record<string, unknown> }
  /** Text by relative path. */
  files: Record<string, string>
  /** The files to compile, in order. Declaration files among them are loaded but not checked. */
  roots: string[]
  /** Text to read in place of any of the program's files, libs included, by the compiler's own path for it. */
  overlay?: Record<string, string>
}

export function checkedFiles(spec: ProgramSpec): string[] {
  return spec.roots.filter((file) => !file.endsWith('.d.ts'))
}

export type Engine = 'resident' | 'tsc'

export interface RunLimits {
  timeoutSeconds: number
  memoryMb: number
}

/**
 * Go collects garbage seldom while its heap is small, and often past `GOMEMLIMIT`, so garbage does not count against
 * the memory limit. At 28% of the default, a count to 1,000 fits, and two such checks and Node stay within 1 GB.
 */
export function collectorTuning(memoryMb: number): Record<string, string> {
  return { GOGC: '400', GOMEMLIMIT: `${Math.ceil(memoryMb * 0.28)}MiB` }
}

export type LimitName = 'size' | 'time' | 'memory'

/** The program is too much for the compiler. The answer is to blame, and not the grader. */
export class LimitExceeded extends Error {
  readonly limit: LimitName

  constructor(limit: LimitName, message: string) {
    super(message)
    this.limit = limit
  }
}

/** `remedy` is for a host that can raise the limit, and follows the word "which". */
export function pastLimit(limit: 'time' | 'memory', limits: RunLimits, remedy?: string): LimitExceeded {
  const amount = limit === 'time' ? `${limits.timeoutSeconds} s` : `${limits.memoryMb} MB`
  return new LimitExceeded(
    limit,
    `Checking went past the ${limit} limit of ${amount}${remedy ? `, which ${remedy}` : ''}.`,
  )
}

/** The compiler died or made no sense, for a reason that is not a limit. */
export class CompilerFault extends Error {}

/** A type with its aliases expanded, as plain data. */
export type Shape =
  | { kind: 'atom'; text: string }
  | { kind: 'string'; value: string }
  | { kind: 'function'; text: string }
  | { kind: 'union' | 'intersection'; parts: Shape[] }
  | { kind: 'array'; readonly: boolean; item: Shape }
  | { kind: 'tuple'; readonly: boolean; items: TupleItem[] }
  | { kind: 'object'; members: Member[] }
  | { kind: 'generic'; name: string; parts: Shape[] }

export interface TupleItem {
  type: Shape
  optional: boolean
  rest: boolean
}

export interface Member {
  /** As it is written in a type: quoted or bracketed where it has to be. */
  key: string
  type: Shape
  optional: boolean
  readonly: boolean
}

/**
 * The types that say nothing. `error` is what the compiler puts in place of a type that it could not
 * work out: it prints as `any`, and `Equal` takes it to be equal to everything.
 */
export type Blank = 'any' | 'never' | 'unknown' | 'error'

/** A use of a type by its name. */
export interface Reference {
  text: string
  typeArguments: number
}
