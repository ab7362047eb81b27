import { writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isTooDeep } from '../../core/model/diagnostic-codes.ts'
import { FILES } from '../../core/model/layout.ts'
import { LimitExceeded } from '../../core/model/program.ts'
import type { Grader } from '../../runner/grader.ts'
import { caseFileText } from '../../suite/course/draw/case-file.ts'
import { type DrawnCase, drawCases, generatorPathOf, loadGenerator } from '../../suite/course/draw/draws.ts'
import { missesOf } from '../../suite/course/draw/settle.ts'
import { hiddenFile } from '../../suite/course/open.ts'
import { readMistakes, readWrongAnswers, type SourceText } from '../../suite/course/solutions.ts'
import type { SuiteChallenge } from '../../suite/types.ts'
import type { Note } from '../flaw.ts'
import { withoutDrawn } from '../reference.ts'
import { checkDraws } from './check-draws.ts'
import { choose } from './choose.ts'
import { type Drawing, stamped } from './stamp.ts'

/** What became of the draws of a run. */
export interface DrawCount {
  /** The different inputs that were checked. */
  checked: number
  /** The cases that were written, and in how many files. */
  kept: number
  files: number
  /** The known wrong answers that no drawn input fails: a sign that a generator leaves out part of its README. */
  unnoticed: string[]
}

/** Checks a challenge's draws and, if asked, writes those that tell most. Gives the challenge as it then is. */
export async function runDraws(
  grader: Grader,
  challenge: SuiteChallenge,
  { write, ...drawing }: Drawing & { write: boolean },
  tally: DrawCount,
  note: Note,
): Promise<SuiteChallenge> {
  const generatorPath = generatorPathOf(challenge)
  if (!generatorPath) return challenge
  const draws = await drawCases(challenge, { ...drawing, withLarge: true })
  tally.checked += draws.length
  const written = withoutDrawn(challenge)
  const cases = await checkDraws(grader, written, draws, generatorPath, note)
  if (!cases || !write) return challenge

  const kept = choose(cases, (await loadGenerator(generatorPath)).keep)
  for (const wrong of [...readMistakes(challenge), ...readWrongAnswers(challenge)]) {
    const witness = await witnessOf(grader, written, wrong, [cases.filter((one) => kept.has(one)), cases])
    if (witness === 'none') tally.unnoticed.push(wrong.path)
    else if (witness !== 'runs away') kept.add(witness)
  }
  const text = await stamped(
    challenge,
    drawing,
    draws,
    caseFileText(
      challenge,
      cases.filter((one) => kept.has(one)),
    ),
  )
  writeFileSync(join(dirname(generatorPath), FILES.drawnCases), text)
  tally.kept += kept.size
  tally.files++
  return { ...written, caseFiles: [...written.caseFiles, hiddenFile(FILES.drawnCases, text)] }
}

/** The smallest input that a wrong answer fails, from the first of the sets that has one. */
async function witnessOf(
  grader: Grader,
  challenge: SuiteChallenge,
  { text }: SourceText,
  sets: readonly DrawnCase[][],
): Promise<DrawnCase | 'none' | 'runs away'> {
  const { cases } = await grader.examine(challenge, text)
  if (cases.some(({ errors }) => errors.some(isTooDeep))) return 'runs away'
  try {
    for (const set of sets) {
      const [miss] = await missesOf(grader.compiler, challenge, text, set, { untilFirst: true })
      if (miss) return miss.drawn
    }
    return 'none'
  } catch (error) {
    if (error instanceof LimitExceeded) return 'runs away'
    throw error
  }
}
