export interface Member {
  name: string
  /** Their id in Canvas or Moodle. */
  id?: string
  /** What a submission of theirs might be called. */
  aliases: string[]
  /** Their row of the import file, before it has a mark. */
  cells: string[]
}

export interface Roster {
  system: 'list' | 'canvas' | 'moodle'
  /** The rows of the import file that come before the students. */
  head: string[][]
  members: Member[]
  /** Where Canvas or Moodle wants the mark, and what it is out of there, as the roster writes it. */
  mark?: { column: number; outOf: string }
}
