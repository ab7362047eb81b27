import { once } from '../core/base/concurrency.ts'
import { TypedrillError } from '../core/base/errors.ts'
import { questionsOf } from '../core/learning/make-questions.ts'
import type { Question } from '../core/learning/question.ts'
import { fingerprintsOf } from '../core/learning/spoilers.ts'
import { commandLine } from '../core/report/style.ts'
import { HistoryFile } from '../disk/history-file.ts'
import { Dialogue } from '../practice/quiz/dialogue.ts'
import { prose, type Quiz } from '../practice/quiz/quiz.ts'
import { refuseInstalled } from '../practice/reset.ts'
import { Grader } from '../runner/grader.ts'
import { hasSolution, readAlternatives, readSolution } from '../suite/course/solutions.ts'
import type { ChallengeEntry } from '../suite/types.ts'
import { assignmentFor } from './context.ts'
import type { Practice } from './practice.ts'
import { warn } from './terminal.ts'

const INTERRUPTED = 130

/** Refuses a suite that has nothing to make questions from, or that withholds it. `what` is a plural noun. */
export async function requireMaterial({ suite, style }: Practice, what: string): Promise<void> {
  const isHandout = (await assignmentFor(suite)) !== undefined
  if (!isHandout && suite.entries.some(hasSolution)) return
  const kind = isHandout ? 'A handout' : suite.refusals ? 'A type-challenges folder' : 'This suite'
  throw new TypedrillError(
    `${kind} has no ${what}: they are made from solutions and known mistakes, which it comes without. ` +
      `Work on its challenges with \`${commandLine(style, 'watch')}\`, or run this in a clone of typedrill's course.`,
  )
}

/** `run` gives whether it came to its end. If not, or on Ctrl-C, `onLeaving` is said. */
export async function runQuiz(
  { suite, style }: Practice,
  onLeaving: string,
  run: (quiz: Quiz) => Promise<boolean>,
): Promise<void> {
  refuseInstalled(suite)
  const dialogue = new Dialogue(style)
  const grader = new Grader({ jobs: 1, cache: true }, [suite.root])
  const made = new Map<ChallengeEntry, Promise<Question[]>>()
  const make = async (entry: ChallengeEntry): Promise<Question[]> =>
    hasSolution(entry) ? questionsOf(grader.compiler, suite.read(entry), readSolution(entry).text) : []
  const known = new Map<ChallengeEntry, number[]>()
  const fingerprintsFor = (entry: ChallengeEntry): number[] => {
    if (!known.has(entry) && hasSolution(entry)) {
      known.set(entry, fingerprintsOf([readSolution(entry), ...readAlternatives(entry)].map(({ text }) => text)))
    }
    return known.get(entry) ?? []
  }
  const history = new HistoryFile(suite.root, (message) => warn([message]))
  const leave = (): void => dialogue.say(prose(onLeaving, dialogue.style))
  const interrupt = (): void => {
    process.stdout.write('\n\n')
    leave()
    process.exit(INTERRUPTED)
  }
  process.on('SIGINT', interrupt)
  try {
    const quiz: Quiz = {
      suite,
      grader,
      history,
      dialogue,
      questionsOf: (entry) => once(made, entry, () => make(entry)),
      fingerprintsOf: fingerprintsFor,
    }
    if (!(await run(quiz))) leave()
  } finally {
    process.off('SIGINT', interrupt)
    dialogue.close()
    await grader.close()
  }
}
