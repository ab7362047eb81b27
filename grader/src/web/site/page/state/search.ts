import { lettersOf } from '../../../../core/finder/file-names.ts'
import type { ChallengeSummary } from '../../content.ts'

/** Fewer letters than this are more likely the start of a name than of a level or status. */
const SHORTEST_TAG = 4

/**
 * How well a challenge answers a search: 0 is the best, and Infinity no match. `tags` are its level, status and track,
 * which match only from the start of a word, as they are shared by so many.
 */
export function rankOf(typed: string, { id, title, exports }: ChallengeSummary, tags: readonly string[]): number {
  // A type may be pasted with its arguments.
  const query = typed.replace(/(?<=\w)\s*<.*/s, '')
  const names = [id, title, ...exports]
  const tagWords = tags.flatMap((tag) => [tag.toLowerCase(), ...tag.toLowerCase().split(/[\s-]+/)])
  const isTag = (word: string): boolean => word.length >= SHORTEST_TAG && tagWords.some((tag) => tag.startsWith(word))
  const isInName = (word: string): boolean => names.some((name) => name.toLowerCase().includes(word))
  const words = query.toLowerCase().split(/\s+/).filter(Boolean)
  const letters = lettersOf(query) || query
  const rank = [
    lettersOf(id) === letters,
    exports.includes(query.trim()),
    names.some((name) => lettersOf(name) === letters),
    names.some((name) => lettersOf(name).startsWith(letters)),
    words.every(isInName),
    words.every((word) => isInName(word) || isTag(word) || (words.length > 1 && tagWords.includes(word))),
  ].indexOf(true)
  return rank === -1 ? Number.POSITIVE_INFINITY : rank
}
