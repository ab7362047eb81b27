// What each command gives. How that is shown is for the client, or for `show.ts`.
import { pathToFileURL } from 'node:url'
import { TypedrillError } from '../../core/base/errors.ts'
import { fenced, plainText } from '../../core/base/markdown.ts'
import { otherWays } from '../../core/learning/solutions.ts'
import { readText, textIfAny } from '../../disk/decode.ts'
import { portablePath } from '../../disk/paths.ts'
import { isSettled } from '../../practice/board.ts'
import { lessonOf, taskOf } from '../../practice/pages.ts'
import { describeReset, resetChallenge } from '../../practice/reset.ts'
import { type ProjectTraceOptions, traceInProject } from '../../runner/trace-project.ts'
import { readSolutions } from '../../suite/course/solutions.ts'
import type { CommandName, Commands, Page, Position, Target, TraceTree } from '../extension/protocol.ts'
import { type ChallengeFile, type Courses, pathOf } from './courses.ts'
import { contains } from './ranges.ts'
import { traceTree } from './trace-tree.ts'

type Handlers = { [Name in CommandName]: (target: Target, signal: AbortSignal) => Promise<Commands[Name]> }

/** `textOf` gives the text of a file that the editor has open. */
export function commandsOn(
  courses: Courses,
  textOf: (uri: string) => string | undefined,
  limits: ProjectTraceOptions,
): Handlers {
  const fileOf = async ({ uri }: Target): Promise<ChallengeFile> => {
    const file = uri === undefined ? undefined : await courses.fileAt(uri)
    if (!file) throw new TypedrillError("This file is not part of a challenge. Open a challenge's template first.")
    return file
  }
  return {
    'typedrill.task': async (target) => taskPage(await fileOf(target)),
    'typedrill.hint': async (target) => {
      const file = await fileOf(target)
      const { id } = file.challenge.entry
      if (!file.allowsHints) throw new TypedrillError('This assignment comes without hints.')
      const { length } = await hintsOf(file)
      if (length === 0) throw new TypedrillError(`${id} has no hints.`)
      const { session, entry, hintsShown } = file.challenge
      if (hintsShown < length) session.recordHint(entry, hintsShown + 1)
      file.challenge.hintsShown = Math.min(length, hintsShown + 1)
      return taskPage(file)
    },
    'typedrill.solution': async (target) => {
      const { session, entry, state } = (await fileOf(target)).challenge
      const solutions = readSolutions(entry)
      const ways = otherWays(solutions, session.standing(entry).details?.costs)
      const title = `The reference solution of ${entry.id}`
      const markdown = [`# ${plainText(title)}`, fenced(solutions.text), solutions.explanation, ways].join('\n\n')
      return { title, markdown, uri: state.uri }
    },
    'typedrill.lesson': async (target) => {
      const { session, entry, state } = (await fileOf(target)).challenge
      const markdown = lessonOf(session.suite, entry.track)
      if (markdown === undefined) throw new TypedrillError(`The track ${entry.track} has no lesson.`)
      return { title: 'Lesson', markdown, uri: state.uri }
    },
    'typedrill.next': async (target) => {
      const from = target.uri === undefined ? undefined : (await fileOf(target)).challenge
      const session = from?.session ?? (await courses.firstSession())
      if (!session) throw new TypedrillError('There are no challenges in this folder.')
      const next = (): ReturnType<typeof session.nextUnsolved> =>
        from ? session.nextUnsolved(from.entry) : session.toGoOnWith()
      await session.until(() => {
        const entry = next()
        return !entry || isSettled(session.standing(entry))
      })
      const entry = next()
      return { uri: entry ? pathToFileURL(entry.templatePath).href : null }
    },
    'typedrill.reset': async (target) => {
      const { session, entry, text, open } = (await fileOf(target)).challenge
      // The backup is a copy of the file, so it would lack what has not been saved.
      if (open.has('answer') && text !== textIfAny(entry.templatePath)) {
        throw new TypedrillError('Save the template first, so that the backup has all of your attempt.')
      }
      const reset = resetChallenge(session.suite, await session.read(entry))
      return { message: describeReset(entry.id, reset, (path) => portablePath(session.suite.root, path)) }
    },
    'typedrill.check': async (target) => {
      const { challenge } = await fileOf(target)
      await challenge.settled()
      if (challenge.open.size > 0 || challenge.result?.status === 'unattempted') await challenge.explained()
      return challenge.stateWithCases()
    },
    'typedrill.trace': async (target, signal) => {
      const { uri = '', position } = target
      const file = await courses.fileAt(uri)
      if (file) return traceInChallenge(file, target, signal)
      const path = pathOf(uri)
      if (path === undefined) throw new TypedrillError('Save this file first, so that its project can be found.')
      if (!position) throw new TypedrillError('Put the cursor on the type to trace.')
      const text = textOf(uri) ?? readText(path)
      const trace = await traceInProject({ file: path, text, ...placeAt(text, position) }, { ...limits, signal })
      return traceTree(trace, uri, text)
    },
  }
}

/** The hints that the learner may be given. */
async function hintsOf({ challenge, allowsHints }: ChallengeFile): Promise<string[]> {
  return allowsHints ? (await challenge.session.read(challenge.entry)).hints : []
}

async function taskPage(file: ChallengeFile): Promise<Page> {
  const { session, entry, hintsShown, state } = file.challenge
  const [challenge, hints] = await Promise.all([session.read(entry), hintsOf(file)])
  const shown = hints.slice(0, hintsShown).map((hint, at) => `## Hint ${at + 1} of ${hints.length}\n\n${hint}`)
  const { title } = challenge
  const markdown = [`# ${plainText(title)}`, taskOf(challenge), ...shown].join('\n\n')
  return {
    title,
    markdown,
    uri: state.uri,
    hint: shown.at(-1)?.replace(/^## (.*)\n\n/, '$1: '),
  }
}

/** The named case, or the case or the type at the place. Failing those, the first case that fails. */
async function traceInChallenge(file: ChallengeFile, target: Target, signal: AbortSignal): Promise<TraceTree> {
  const { session, entry } = file.challenge
  const subject = target.case === undefined ? await subjectAt(file, target, signal) : { case: target.case }
  const answer = session.answer(entry)
  if (!answer || !('text' in answer)) throw new TypedrillError(answer?.unreadable ?? 'The template is missing.')
  const trace = await session.grader.trace(await session.read(entry), answer, { ...subject, signal })
  return traceTree(trace, file.challenge.uriOf('answer'), answer.text)
}

async function subjectAt(
  { challenge, part }: ChallengeFile,
  { position }: Target,
  signal: AbortSignal,
): Promise<{ case?: string | undefined; type?: string | undefined }> {
  if (!position) return {}
  await challenge.settled()
  const cases = part === challenge.casesPart ? await challenge.placedCases() : []
  const around = cases.find(({ range }) => contains(range, position))
  return around ? { case: around.name } : { type: (await challenge.hover(part, position, signal))?.type }
}

/** A cursor before the line's first name, or after its end, means the line. One just after a name means that name. */
function placeAt(text: string, { line, character }: Position): { line: number; column?: number } {
  const code = text.split(/\r\n?|\n/)[line] ?? ''
  const opening = /^\s*((export|declare|type|interface|const|let)\s+)*/.exec(code)?.[0] ?? ''
  if (character < opening.length || character >= code.length) return { line: line + 1 }
  const isAfterName = /[\w$][^\w$]/.test(code.slice(Math.max(0, character - 1), character + 1))
  return { line: line + 1, column: character + (isAfterName ? 0 : 1) }
}
