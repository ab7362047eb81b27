import type { Item } from '../students/items.ts'
import type { Row } from './table/row.ts'

export type SystemName = 'canvas' | 'moodle' | 'blackboard' | 'brightspace' | 'gradescope'

/** Who a student or a group is in the system that their work was downloaded from. */
export interface LmsId {
  system: SystemName
  id: string
}

/** One who handed work in, by the system's own record. */
export interface Person {
  /** Empty when it is not known. */
  name: string
  /** Their login, student number or email address. */
  ids: string[]
}

/** An entry of a system's download. */
export interface Upload {
  name: string
  lms: LmsId
  late?: boolean
  /** What the student called the file. Empty for a folder. */
  file: string
  /** Higher for a later upload. */
  order?: number | undefined
  /** When it was made, as `parseTime` reads it. */
  time?: string | undefined
  people?: Person[]
  /** The system's own note of an upload, which is not to be graded. */
  isReceipt?: boolean
}

export interface Member {
  name: string
  /** The id that the same system's downloads have. */
  id?: string
  /** What a submission of theirs might be called. */
  aliases: string[]
  /** Their row of the import file, as it was in the roster. */
  cells: string[]
  group?: string
  state?: MemberState
}

/** What a gradebook says of a student's work, each in its own words. */
export interface MemberState {
  late?: string
  draft?: string
  locked?: string
  absent?: string
}

export interface Roster {
  system: 'list' | Exclude<SystemName, 'gradescope'>
  /** The rows of the import file that come before the students. */
  head: string[][]
  members: Member[]
  /** Where the system wants the mark, and what it is out of there, as the roster writes it. */
  mark?: { column: number; outOf: string }
  /** The column in which the system takes feedback. */
  comments?: number
  /** What the teacher should know about the roster as a whole. */
  notices: string[]
}

/** The assignment that a gradebook is to take, and the gradebook's path for messages. */
export interface Target {
  title: string
  maxPoints: number
  path: string
}

export interface System {
  /** What each entry of a class is in this system's download. `'index'` is the system's own file, and nobody's work. */
  uploadsIn(items: readonly Item[]): Promise<(Upload | 'index' | undefined)[]>
  /** The roster, if the table is this system's gradebook. */
  rosterIn?(rows: readonly Row[], target: Target): Roster | undefined
}
