// The grader's worker. The compiler has a worker of its own, so that it can be ended while this one goes on.
import { errorMessage } from '../../../core/base/errors.ts'
import { examine } from '../../../core/grading/examine.ts'
import { answerProgram } from '../../../core/grading/programs.ts'
import type { Compiler } from '../../../core/inspect/compiler.ts'
import { Judge } from '../../../core/judge.ts'
import { costsOf } from '../../../core/learning/cost.ts'
import { questionsOf, traceOfEdit, traceOfReading } from '../../../core/learning/make-questions.ts'
import { type Answer, DEFAULT_MAX_KIB, oversized } from '../../../core/model/answer.ts'
import type { Challenge } from '../../../core/model/challenge.ts'
import { FILES } from '../../../core/model/layout.ts'
import type { ChallengeResult } from '../../../core/model/result.ts'
import type { Grading, SiteChallenge } from '../content.ts'
import { completionsAt } from './assist.ts'
import { downloadCompiler } from './download.ts'
import { BrowserCompiler } from './host.ts'
import type { FromGrader, Question, Reply, ToGrader, Topic } from './protocol.ts'

interface Watching {
  signal: AbortSignal
  onVerdict(result: ChallengeResult): void
}

type Answerers = { [Name in Topic]: (question: Question<Name>, watching: Watching) => Promise<Reply<Name>> }

const post = (message: FromGrader): void => self.postMessage(message)
const running = new Map<number, AbortController>()
let answerers: Answerers

self.onmessage = async ({ data }: MessageEvent<ToGrader>): Promise<void> => {
  if (data.kind === 'start') {
    answerers = start(data.grading, new URL(data.home))
    return
  }
  const { id } = data
  if (data.kind === 'cancel') return running.get(id)?.abort()
  const controller = new AbortController()
  running.set(id, controller)
  try {
    const onVerdict = (result: ChallengeResult): void => post({ kind: 'verdict', id, result })
    const reply = await answerers[data.topic](data.question as never, { signal: controller.signal, onVerdict })
    post({ kind: 'reply', id, reply })
  } catch (error) {
    post({ kind: 'failure', id, message: errorMessage(error) })
  } finally {
    running.delete(id)
  }
}

function start(grading: Grading, home: URL): Answerers {
  const download = downloadCompiler(grading.compiler, home, (share) =>
    post({ kind: 'loading', loading: { stage: 'downloading', share } }),
  )
  const module = download.then(({ module }) => module)
  const compiler = new BrowserCompiler(module, new URL(grading.compiler.worker, home), grading)
  const judge = new Judge(compiler, grading.options)
  Promise.all([download, compiler.warmUp()]).then(
    ([{ isStored }]) => post({ kind: 'loading', loading: { stage: 'ready', isStored } }),
    (error) => post({ kind: 'loading', loading: { stage: 'failed', message: errorMessage(error) } }),
  )

  // The judge remembers a challenge by its identity, and each message brings a new copy.
  const challenges = new Map<string, Challenge>()
  const known = (sent: SiteChallenge): Challenge => {
    const challenge = challenges.get(sent.id) ?? { ...sent, ...grading.setup }
    challenges.set(sent.id, challenge)
    return challenge
  }
  const until = (signal: AbortSignal): Compiler => ({ run: (spec, use) => compiler.run(spec, use, { signal }) })
  return {
    grade: async ({ challenge, text }, watching) => {
      const result = await judge.grade(known(challenge), answerOf(challenge, text), watching)
      if (result.status !== 'unattempted' || !text.includes('^?')) return result
      // The judge compiles no starter, but a learner may well ask about one.
      const { queries } = await examine(compiler, known(challenge), text, { signal: watching.signal })
      return queries ? { ...result, queries } : result
    },
    trace: ({ challenge, text, ...subject }, { signal }) =>
      judge.trace(known(challenge), { file: `${challenge.id}.ts`, text }, { ...subject, signal }),
    hover: ({ challenge, text, at }, { signal }) =>
      compiler.run(
        answerProgram(known(challenge), text),
        (program) => program.hoverAt(FILES.template, at, challenge.forbid),
        { signal },
      ),
    complete: ({ challenge, text, at }, { signal }) =>
      compiler.withProject(answerProgram(known(challenge), text), (project) => completionsAt(project, at), signal),
    costs: ({ challenge, answer }, { signal }) =>
      costsOf(compiler, known(challenge), { answer, solutions: challenge.solution }, signal),
    questions: ({ challenge }) => questionsOf(compiler, known(challenge), challenge.solution?.text),
    traceReading: ({ challenge, question }, { signal }) => traceOfReading(until(signal), known(challenge), question),
    traceEdit: ({ challenge, text, case: name }, { signal }) =>
      traceOfEdit(until(signal), known(challenge), text, name),
  }
}

function answerOf({ id }: SiteChallenge, text: string): Answer {
  const file = `${id}.ts`
  const bytes = new TextEncoder().encode(text).length
  return bytes > DEFAULT_MAX_KIB * 1024 ? oversized(file, bytes, DEFAULT_MAX_KIB) : { file, text }
}
