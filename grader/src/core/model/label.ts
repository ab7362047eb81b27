// The label in a handout's zip says whose work it is and which assignment's, whatever the zip comes to be called.
import * as v from 'valibot'

/** At the zip's root. */
export const LABEL_FILE = 'typedrill.json'

const FORMAT_VERSION = 1

export interface Label {
  /** The name as the student typed it. */
  student: string
  assignment: { title: string; challenges: string[] }
}

const LABEL = v.object({
  formatVersion: v.literal(FORMAT_VERSION),
  student: v.string(),
  assignment: v.object({ title: v.string(), challenges: v.array(v.string()) }),
})

export function labelText({ student, assignment: { title, challenges } }: Label): string {
  return `${JSON.stringify({ formatVersion: FORMAT_VERSION, student, assignment: { title, challenges } }, null, 2)}\n`
}

/** A label that is damaged or of another format counts as none, so that it never costs the answers beside it. */
export function readLabel(text: string): Label | undefined {
  try {
    const { student, assignment } = v.parse(LABEL, JSON.parse(text))
    return { student, assignment }
  } catch {
    return undefined
  }
}
