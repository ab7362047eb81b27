import { basename, join } from 'node:path'
import { count } from '../core/base/words.ts'
import { fingerprintOf } from '../core/explain/mistakes/fingerprint.ts'
import type { Examination } from '../core/grading/examination.ts'
import { describeCase, reportedCases } from '../core/grading/feedback.ts'
import { emptyAnswers } from '../core/grading/stand-ins.ts'
import { normalizedTokens } from '../core/inspect/tokens.ts'
import type { TriedMistake } from '../core/learning/draft-questions.ts'
import { FILES } from '../core/model/layout.ts'
import { caseLines } from '../core/report/challenge-text.ts'
import { PLAIN } from '../core/report/style.ts'
import { type Grader, withSeed } from '../runner/grader.ts'
import { readAlternatives, readMistakes, readSolution, readWrongAnswers } from '../suite/course/solutions.ts'
import type { ChallengeEntry, SuiteChallenge } from '../suite/types.ts'
import { checkCanFail } from './check-comparisons.ts'
import type { Flaw, Note } from './flaw.ts'
import { type Reference, withoutDrawn } from './reference.ts'

/** `strict` adds the course's own standard, which a sound challenge can fall short of. */
interface Depth {
  seed: number
  strict: boolean
}

/** Checks that right answers pass, and that the starter, the mistakes and the empty answers fail. Gives the sound mistakes. */
export async function checkAnswers(
  grader: Grader,
  challenge: SuiteChallenge,
  reference: Reference,
  { seed, strict }: Depth,
  note: Note,
): Promise<TriedMistake[]> {
  // The drawn cases would add nothing where a visible one must fail.
  const written = withoutDrawn(challenge)
  const starter = await grader.examine(written, challenge.starter)
  if (!failsVisibly(starter)) {
    note(
      join(challenge.dir, FILES.readme),
      `The starter must compile and fail a visible case, but ${outcomeOf(starter)}`,
    )
  }
  await checkRightAnswers(grader, challenge, { seed, strict }, note)
  const mistakes = await checkMistakes(grader, written, strict, note)
  const wrong = [starter, ...mistakes].filter(({ cases }) => cases.length > 0)
  for (const { path, text } of readWrongAnswers(challenge)) {
    const examination = await grader.examine(challenge, text)
    if (examination.status !== 'failed')
      note(path, `A wrong answer must compile and fail, but ${outcomeOf(examination)}`)
  }
  for (const [label, text] of emptyAnswers(reference)) {
    const examination = await grader.examine(written, text)
    wrong.push(examination)
    if (examination.status === 'passed') {
      note(join(challenge.dir, FILES.visibleCases), `An answer of ${label} passes. Add a case that it fails.`)
    }
  }
  checkCanFail(challenge, wrong, note)
  return written.mistakes.flatMap((mistake, at) => {
    const { status, problems = [], cases = [] } = mistakes[at] ?? {}
    return status === 'failed' && problems.length === 0 ? [{ mistake, findings: cases }] : []
  })
}

async function checkRightAnswers(
  grader: Grader,
  challenge: SuiteChallenge,
  { seed, strict }: Depth,
  note: Note,
): Promise<void> {
  const solution = readSolution(challenge)
  const alternatives = readAlternatives(challenge)
  if (strict && alternatives.length === 0 && challenge.difficulty !== 'easy') {
    note(
      join(challenge.solutionDir ?? '', FILES.alternatives),
      'From medium up, a challenge needs a right answer written another way.',
    )
  }
  const seeded = await withSeed(grader.compiler, challenge, seed)
  for (const { path, text } of [solution, ...alternatives]) {
    const examination = await grader.examine(seeded, text)
    const role = path === solution.path ? 'The solution' : 'An alternative'
    if (examination.status !== 'passed') note(path, `${role} must pass, but ${outcomeOf(examination)}`)
    if (strict && path !== solution.path && normalizedTokens(text) === normalizedTokens(solution.text))
      note(path, 'This alternative is the solution again.')
  }
}

/** Suites that were written before ideas were shown have none, so this is no flaw. */
export function missingIdeas(entry: ChallengeEntry): Flaw[] {
  const message = 'An alternative should open with a comment that gives its idea. Learners read it after a pass.'
  return readAlternatives(entry).flatMap(({ path, idea }) => (idea === '' ? { id: entry.id, path, message } : []))
}

async function checkMistakes(
  grader: Grader,
  challenge: SuiteChallenge,
  strict: boolean,
  note: Note,
): Promise<Examination[]> {
  const mistakes = readMistakes(challenge)
  const needed = strict && challenge.track !== 'basics' ? 2 : 1
  if (mistakes.length < needed) {
    note(
      join(challenge.solutionDir ?? '', FILES.mistakes),
      `There must be at least ${count(needed, 'mistake')}, and there are ${mistakes.length}.`,
    )
  }
  const seen = new Map<string, string>()
  const examinations: Examination[] = []
  for (const { path, text, advice } of mistakes) {
    if (advice === '') note(path, 'A mistake must open with a comment that explains the slip.')
    const examination = await grader.examine(challenge, text)
    examinations.push(examination)
    if (!failsVisibly(examination) || examination.problems.length > 0) {
      note(path, `A mistake must compile and fail a visible case, but ${outcomeOf(examination)}`)
      continue
    }
    const fingerprint = fingerprintOf(examination)
    const twin = fingerprint && seen.get(fingerprint)
    if (!fingerprint) note(path, 'A bare `any`, `never` or `unknown` is not a slip that a learner makes.')
    else if (strict && twin)
      note(
        path,
        `This mistake fails just as ${basename(twin)} does, so neither can give advice. Add a case that parts them.`,
      )
    else seen.set(fingerprint, path)
  }
  return examinations
}

function failsVisibly({ cases }: Examination): boolean {
  return cases.some(({ file, passed }) => !passed && !file.hidden)
}

/** Ends the sentence "It must …, but". */
export function outcomeOf({ status, problems, cases }: Examination): string {
  if (status === 'passed') return 'it passes every case.'
  const [problem] = problems
  if (problem) return `its status is ${status}. Line ${problem.line}: ${problem.message}`
  const failing = reportedCases(cases).filter(({ passed }) => !passed)
  const lines = failing.slice(0, 3).flatMap((one) => caseLines(describeCase(one, true), PLAIN))
  return [`it fails ${failing.every(({ file }) => file.hidden) ? 'only hidden cases' : 'these'}:`, ...lines].join('\n')
}
