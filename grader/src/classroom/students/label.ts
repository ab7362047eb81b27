import { listOf } from '../../core/base/words.ts'
import { isZip } from '../../core/finder/file-names.ts'
import type { SubmittedFile } from '../../core/finder/submitted-files.ts'
import { LABEL_FILE, type Label, readLabel } from '../../core/model/label.ts'
import type { Remark } from '../marks/types.ts'
import { foldedLetters, withoutCopyMark, wordsOf } from '../roster/match/names.ts'
import { type Item, textIn, unlessUnreadable } from './items.ts'

const COMMON_WORDS =
  /^(typedrill|my|answers?|work|homework|submission|solutions?|assignment|download|attachment|archive|file|untitled|final|new|v?\d{1,2})$/

/** The label at the top of a handout's zip, or of the folder that it was unpacked into. */
export async function labelIn(item: Item): Promise<Label | undefined> {
  const listing = item.isFolder || isZip(item.name) ? await unlessUnreadable(item.open) : undefined
  const file = listing?.items.find(({ name }) => name === LABEL_FILE)
  return file && readLabel((await textIn(file)) ?? '')
}

/** Whether a name is like `answers (2)` or `week-1`, which anybody's work could have. A number alone may be an id. */
export function saysNothing(name: string, { assignment }: Label): boolean {
  const [words, title] = [wordsOf(withoutCopyMark(name)), wordsOf(assignment.title)]
  if (words.join('') === title.join('')) return true
  return /\p{L}/u.test(name) && words.every((word) => COMMON_WORDS.test(word) || title.includes(word))
}

/**
 * What the labels among a student's files say against this assignment. A teacher may retitle one, or drop a challenge,
 * after handing it out, so a mark is held back only when both the title and the challenges differ.
 */
export async function checkLabels(
  files: readonly SubmittedFile[],
  title: string,
  ids: string[],
): Promise<{ remarks: Remark[]; warnings: string[] }> {
  const found: { remarks: Remark[]; warnings: string[] } = { remarks: [], warnings: [] }
  const labelled = files.filter(({ path }) => path.split('/').at(-1) === LABEL_FILE)
  const latest = Math.max(...labelled.map(({ order = 0 }) => order))
  for (const file of labelled.filter(({ order = 0 }) => order === latest)) {
    const content = await file.read()
    const theirs = 'text' in content ? readLabel(content.text)?.assignment : undefined
    if (!theirs) continue
    const isSameTitle = foldedLetters(theirs.title) === foldedLetters(title)
    const isSameSet = theirs.challenges.toSorted().join() === ids.toSorted().join()
    if (isSameTitle && isSameSet) continue
    const detail = `${file.path} says that this work is for "${theirs.title}", with ${listOf(theirs.challenges)}.`
    if (isSameTitle || isSameSet) found.warnings.push(detail)
    else found.remarks.push({ kind: 'other-assignment', challenges: ids, detail })
  }
  return found
}
