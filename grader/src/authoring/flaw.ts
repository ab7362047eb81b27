/** Something that is wrong with a challenge or a track. */
export interface Flaw {
  /** The challenge or track. */
  id: string
  /** The file to mend. */
  path: string
  message: string
}

/** Records a flaw of the challenge or track that is being checked. */
export type Note = (path: string, message: string) => void
