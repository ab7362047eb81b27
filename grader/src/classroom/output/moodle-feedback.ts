import { Zip, ZipDeflate } from 'fflate'
import { summaryOf } from '../../core/report/challenge-text.ts'
import type { Mark } from '../marks/mark.ts'
import type { Identity, StudentResult } from '../marks/types.ts'
import { asText } from './csv.ts'
import { scoreLines } from './feedback-file.ts'

/** A short account for the worksheet. Moodle shows a comment as HTML. */
export function moodleComment(mark: Mark, maxPoints: number, result?: StudentResult): string {
  const verdicts = (result?.challenges ?? []).map((one) => {
    const failing = one.status === 'failed' && one.cases.find(({ passed }) => !passed)
    return `${one.id}: ${failing ? `${summaryOf(one)}. The first is "${failing.name}"` : one.status}`
  })
  const asHtml = (line: string): string => line.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
  // Excel may split a cell at a semicolon, so no entity may be followed by the start of a formula.
  const guarded = (line: string): string => asHtml(line).replace(/;(?=["\s]*[=+\-@])/g, ';<wbr>')
  return asText([...scoreLines(mark, maxPoints, result), ...verdicts].map(guarded).join('<br>'))
}

/** The zip for **Upload multiple feedback files in a zip**, written a student at a time. */
export class MoodleFeedbackZip {
  readonly #zip: Zip
  #isEmpty = true

  constructor(write: (bytes: Uint8Array) => void) {
    this.#zip = new Zip((error, bytes) => {
      if (error) throw error
      write(bytes)
    })
  }

  /** Versions of Moodle differ in whose id they expect for group work, but each takes back the names that it gave. */
  add({ submittedAs, lms }: Identity, feedback: string): void {
    if (lms?.system !== 'moodle' || lms.id === '') return
    const file = new ZipDeflate(`${submittedAs.replace(/[_/\\]/g, ' ')}_${lms.id}_assignsubmission_file_/feedback.txt`)
    // A fixed date makes the same class give the same bytes.
    file.mtime = new Date(2020, 0, 1)
    this.#zip.add(file)
    file.push(Buffer.from(feedback), true)
    this.#isEmpty = false
  }

  end(): void {
    if (!this.#isEmpty) this.#zip.end()
  }
}
