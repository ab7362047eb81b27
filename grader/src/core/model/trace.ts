/** A stretch of code. Its length is in UTF-16 units, and may run over several lines. */
export interface Place {
  /** Set outside the first file, which is the answer or the file that was asked about. */
  file?: string
  line: number
  column: number
  length: number
}

/** One `A extends B` that was decided. */
export interface TraceTest {
  /** The type before `extends`, worked out. */
  checked: string
  /** The type after it, or its code if it has an `infer`. */
  pattern: string
  holds: boolean
  /** The names in the step's `inferred` that it gave values to. */
  captures: string[]
  place?: Place
}

/** A call of one of the learner's types, a member of a union that it splits, or a key that it maps. */
export interface Step {
  call: string
  /** `…` when the step never ends, or when the trace stops before it does. */
  result: string
  /** Set for the type of one of a function's parameters, or the constraint of a type parameter. */
  parameter?: string
  member?: string
  key?: string
  /** What `as` makes of the key. */
  renamed?: string
  /** Set on a step of the `as` clause. These come first among a key's steps. */
  renames?: true
  /** The branch that was taken, after all its tests. */
  branch?: Place
  /** For a step that takes no branch: the code that it is about. */
  place?: Place
  /** The code that gives the result. */
  gives?: string
  tests: TraceTest[]
  /** What `infer` captured, or what a function's call inferred. */
  inferred: Record<string, string>
  note?: string
  /** Set on the next turn of a loop: its caller again, or all that its caller has left to do. */
  continues?: true
  /** How many turns of a long loop are left out before this one. */
  skipped?: number
  steps: Step[]
}

/** The work that an alias does itself, without that of the aliases that it calls. */
export interface Cost {
  alias: string
  calls: number
  instantiations: number
  place?: Place
}

export const UNFINISHED = '…'

/** How the learner's types come to a result. Every type in it is the compiler's own. */
export interface Trace {
  formatVersion: 1
  expression: string
  result: string
  /** The name of the case, when one was traced. */
  case?: string
  holds?: boolean
  expected?: string
  steps: Step[]
  /** Where to look first: the index of a step among `steps`, then among that one's, and so on. */
  wrong?: { path: number[]; reason: string }
  /** In a project: the compiler's count for the whole type, and the costliest aliases first. */
  instantiations?: number
  costs?: Cost[]
  /** In a project: the compiler's errors in the code that is traced. `notes` has them too. */
  errors?: string[]
  /** What the steps do not show, and why. */
  notes: string[]
}
