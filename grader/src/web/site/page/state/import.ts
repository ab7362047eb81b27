// Bringing work in from another browser, a clone or a workspace.
import { count, someOf } from '../../../../core/base/words.ts'
import { keptSentence, setbacksAmong } from '../../../../core/learning/import.ts'
import type { ChallengeSummary, SiteChallenge } from '../../content.ts'
import { currentBundle } from './bundles.ts'
import { checkOthers, passes } from './checking.ts'
import { challengeNamed, challenges, load } from './course.ts'
import { addHistory } from './history.ts'
import { recorder } from './recording.ts'
import { type Source, unpack } from './unpack.ts'
import { keepEarlier, replaceAnswer } from './work.ts'

const MAX_WARNINGS = 5

/** Gives whether anything was found, and a line for each thing that the learner should know. */
export async function importWork(source: Source): Promise<{ isLoaded: boolean; lines: string[] }> {
  // The finder needs every starter, and a lost connection must not leave half a zip loaded.
  const all = new Map((await Promise.all(challenges.map(load))).map(({ challenge }) => [challenge.id, challenge]))
  const read = ({ id }: { id: string }): SiteChallenge => all.get(id) as SiteChallenge
  const entries = challenges.map(({ id, folder }) => ({ id, dir: folder }))
  const own = currentBundle().answers
  const ownAnswerTo = (id: string) => ({ file: id, text: own.get(id) ?? '' })
  const found = await unpack(source, { entries, read }, ({ id }) => ownAnswerTo(id))
  const setbacks = await setbacksAmong(found.answers, ownAnswerTo, (id, { text }) =>
    passes(challengeNamed(id) as ChallengeSummary, text),
  )
  const taken = found.answers.filter((answer) => !setbacks.includes(answer))
  recorder.flush()
  for (const answer of found.answers) {
    for (const { text } of [...answer.others, answer]) {
      if (taken.includes(answer)) replaceAnswer(read(answer), text)
      else keepEarlier(read(answer), text, '')
    }
  }
  const added = found.history ? addHistory(found.history) : 0
  checkOthers()

  const loaded = taken.length + found.unchanged.length
  const replaced = taken.flatMap(({ id }) => (own.has(id) ? id : []))
  const doubled = found.answers.flatMap(({ id, others }) => (others.length > 0 ? id : []))
  const none = `No answer to these challenges was found in ${source.name}.${added > 0 ? '' : ' Nothing was changed.'}`
  const rest = found.warnings.length - MAX_WARNINGS
  const lines = [
    loaded > 0 ? `Loaded ${count(loaded, 'answer')}.` : setbacks.length === 0 && none,
    ...setbacks.map((answer) => `${keptSentence(answer)} That one is under “Earlier”.`),
    added > 0 && `Added ${count(added, 'event')} to your history.`,
    replaced.length > 0 && `What you had for ${someOf(replaced, 'challenge')} is under “Earlier”, above the editor.`,
    ...doubled.map((id) => `${source.name} has several answers to ${id}. The others are under “Earlier”.`),
    ...found.warnings.slice(0, MAX_WARNINGS),
    rest > 0 && `Skipped ${count(rest, 'more file')}.`,
  ]
  return { isLoaded: loaded + added > 0, lines: lines.filter((line) => line !== false) }
}
