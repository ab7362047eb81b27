import { fileURLToPath } from 'node:url'
import { once } from '../../core/base/concurrency.ts'
import { textIfAny } from '../../disk/decode.ts'
import { realPath } from '../../disk/paths.ts'
import { Session, type SessionOptions } from '../../practice/session.ts'
import { hasSolution } from '../../suite/course/solutions.ts'
import { openSuite } from '../../suite/open.ts'
import { casesPathOf } from '../../suite/select.ts'
import type { ChallengeEntry, Suite } from '../../suite/types.ts'
import type { CourseState } from '../extension/protocol.ts'
import { EditorChallenge, type Part } from './challenge.ts'
import { suiteAround, suiteIn } from './find-suite.ts'

export interface CoursesOptions extends Pick<SessionOptions, 'timeout' | 'memory' | 'maxSize' | 'cache'> {
  /** False for a handout whose assignment has no hints. */
  allowsHints(suite: Suite): Promise<boolean>
}

export interface CoursesListener {
  onCourse(course: CourseState): void
  onChange(challenge: EditorChallenge): void
  onFault(error: unknown): void
}

/** One of a challenge's two files. */
export interface ChallengeFile {
  challenge: EditorChallenge
  part: Part
  allowsHints: boolean
}

interface Course {
  session: Session
  allowsHints: boolean
  /** Its files by their real paths, for the list of challenges that it was made from. */
  index?: { entries: readonly ChallengeEntry[]; files: Map<string, ChallengeFile> }
}

export function pathOf(uri: string): string | undefined {
  return uri.startsWith('file:') ? fileURLToPath(uri) : undefined
}

/** The suites that an editor's files belong to. Each is opened when it is first needed, and then watched. */
export class Courses {
  /** Those that the editor has open. */
  folders: string[] = []
  readonly #options: CoursesOptions
  readonly #listener: CoursesListener
  readonly #courses = new Map<string, Promise<Course>>()
  readonly #challenges = new WeakMap<ChallengeEntry, EditorChallenge>()

  constructor(options: CoursesOptions, listener: CoursesListener) {
    this.#options = options
    this.#listener = listener
  }

  /** Nothing, for a file that is not part of a challenge. */
  async fileAt(uri: string): Promise<ChallengeFile | undefined> {
    const path = pathOf(uri)
    if (path === undefined) return undefined
    const find = (course: Course | undefined): ChallengeFile | undefined =>
      course && this.#filesOf(course).get(realPath(path))
    const known = (await this.#opened()).map(find).find(Boolean)
    return known ?? find(await this.#open(() => suiteAround(path, textIfAny(path) ?? '', this.folders)))
  }

  async openFolders(): Promise<void> {
    for (const folder of this.folders) await this.#open(() => suiteIn(folder))
  }

  async firstSession(): Promise<Session | undefined> {
    await this.openFolders()
    return (await this.#opened())[0]?.session
  }

  async close(): Promise<void> {
    await Promise.all((await this.#opened()).map(({ session }) => session.close()))
  }

  async #opened(): Promise<Course[]> {
    const outcomes = await Promise.allSettled(this.#courses.values())
    return outcomes.flatMap((one) => (one.status === 'fulfilled' ? [one.value] : []))
  }

  async #open(find: () => string | undefined): Promise<Course | undefined> {
    try {
      const dir = find()
      return dir === undefined ? undefined : await once(this.#courses, realPath(dir), () => this.#start(dir))
    } catch (error) {
      this.#listener.onFault(error)
      return undefined
    }
  }

  async #start(dir: string): Promise<Course> {
    const suite = await openSuite(dir)
    const allowsHints = await this.#options.allowsHints(suite)
    const session = new Session(suite, { ...this.#options, hints: allowsHints, reopen: () => openSuite(dir) })
    const course = { session, allowsHints }
    session.on('change', (entry) => {
      this.#filesOf(course)
      this.#listener.onChange(this.#challengeOf(session, entry))
    })
    this.#filesOf(course)
    return course
  }

  /** Tells the listener when challenges have come or gone. */
  #filesOf(course: Course): Map<string, ChallengeFile> {
    const { session, allowsHints } = course
    const { entries, root } = session.suite
    if (course.index?.entries === entries) return course.index.files
    const challenges = entries.map((entry) => this.#challengeOf(session, entry))
    const files = new Map<string, ChallengeFile>()
    for (const challenge of challenges) {
      files.set(realPath(casesPathOf(challenge.entry)), { challenge, part: 'cases', allowsHints })
      files.set(realPath(challenge.entry.templatePath), { challenge, part: 'answer', allowsHints })
    }
    course.index = { entries, files }
    this.#listener.onCourse({
      root,
      hasQuestions: entries.some(hasSolution),
      challenges: challenges.map(({ state }) => state),
    })
    return files
  }

  #challengeOf(session: Session, entry: ChallengeEntry): EditorChallenge {
    const challenge = this.#challenges.get(entry) ?? new EditorChallenge(session, entry)
    this.#challenges.set(entry, challenge)
    return challenge
  }
}
