import { Zip, ZipDeflate, zipSync } from 'fflate'
import { isZip } from '../../core/finder/file-names.ts'
import type { Identity } from '../marks/types.ts'
import { OUTPUTS } from './out-folder.ts'

/** A fixed date makes the same class give the same bytes. */
const MTIME = new Date(2020, 0, 1)

/** The zips in which Moodle and Canvas take feedback back, written a submission at a time. */
export class FeedbackZips {
  readonly #zips = new Map<string, Zip>()
  readonly #write: (name: string, bytes: Uint8Array) => void

  constructor(write: (name: string, bytes: Uint8Array) => void) {
    this.#write = write
  }

  /** Each system takes back the names that it gave, whoever's id it expects for group work. */
  add({ submittedAs, lms, canvasFile }: Identity, feedback: string): void {
    const text = Buffer.from(feedback)
    if (lms?.system === 'moodle' && lms.id !== '') {
      const folder = `${submittedAs.replace(/[_/\\]/g, ' ')}_${lms.id}_assignsubmission_file_`
      this.#addFile(OUTPUTS.moodleFeedback, `${folder}/feedback.txt`, text)
    } else if (canvasFile) {
      // Canvas gives it to the student under the name of their own upload, so a zip must open as one.
      const bytes = isZip(canvasFile) ? zipSync({ 'feedback.txt': text }, { mtime: MTIME }) : text
      this.#addFile(OUTPUTS.canvasFeedback, canvasFile, bytes)
    }
  }

  end(): void {
    for (const zip of this.#zips.values()) zip.end()
  }

  #addFile(name: string, path: string, content: Uint8Array): void {
    const zip =
      this.#zips.get(name) ??
      new Zip((error, bytes) => {
        if (error) throw error
        this.#write(name, bytes)
      })
    this.#zips.set(name, zip)
    const file = new ZipDeflate(path)
    file.mtime = MTIME
    zip.add(file)
    file.push(content, true)
  }
}
