// What the server and the extension say to each other, beyond the Language Server Protocol. It imports nothing,
// because a workspace has the extension's source and none of the grader's.

/** Each takes one `Target`, through `workspace/executeCommand`. */
export interface Commands {
  /** The task, with the hints that have been asked for. */
  'typedrill.task': Page
  /** The task, with one more hint. */
  'typedrill.hint': Page
  'typedrill.solution': Page
  /** The lesson of the challenge's track. */
  'typedrill.lesson': Page
  /** The template of the next unsolved challenge. With no target, that of the challenge to go on with. */
  'typedrill.next': { uri: string | null }
  'typedrill.reset': { message: string }
  /** Waits for the verdict, and in an open challenge for its causes too. */
  'typedrill.check': ChallengeState
  'typedrill.trace': TraceTree
}

export type CommandName = keyof Commands

/** A notification, with a `CourseState`: a suite has been opened, or its challenges have come or gone. */
export const COURSE = 'typedrill/course'
/** A notification, with a `ChallengeState`. */
export const CHALLENGE = 'typedrill/challenge'

export interface InitializationOptions {
  /** The client shows the course and the results of commands itself. */
  hasOwnViews?: boolean
}

export interface Position {
  line: number
  character: number
}

export interface Range {
  start: Position
  end: Position
}

export interface Target {
  uri?: string | undefined
  /** For a trace: the type at this place, or the case of this name. */
  position?: Position | undefined
  case?: string | undefined
}

export interface Page {
  title: string
  markdown: string
  /** The challenge's template. */
  uri: string
  /** The last hint in it, with its number. */
  hint?: string | undefined
}

export interface CaseState {
  name: string
  passed: boolean
  /** Absent for a hidden case. */
  range?: Range | undefined
  /** Why it fails. */
  message?: string | undefined
  expected?: string | undefined
  actual?: string | undefined
}

export interface ChallengeState {
  id: string
  title: string
  track: string
  uri: string
  /** The same as `uri` where the cases are in the answer's own file. */
  casesUri: string
  status: 'passed' | 'failed' | 'error' | 'rejected' | 'over-limit' | 'unattempted' | 'checking' | 'fault'
  summary: string
  points: number
  maxPoints: number
  /** Given for a challenge that is open, and by `typedrill.check`. */
  cases?: CaseState[]
}

export interface CourseState {
  root: string
  /** Whether `place` and `drill` have something to make questions from. */
  hasQuestions?: boolean
  challenges: ChallengeState[]
}

export interface TraceRow {
  id: string
  kind: 'step' | 'turn' | 'detail' | 'note' | 'fold'
  text: string
  result?: string | undefined
  /** The code that it is about. */
  location?: { uri: string; range: Range } | undefined
  isOpen: boolean
  /** Given on the row to look at first: why it is that one. */
  wrong?: string | undefined
  rows: TraceRow[]
}

export interface TraceTree {
  /** The same trace for a reader with no tree. */
  text: string
  /** What was traced, and what came out. */
  heading: string
  rows: TraceRow[]
}
