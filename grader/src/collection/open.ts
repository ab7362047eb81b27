import { readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parse } from 'yaml'
import { helperTypes } from '../compiler/executable.ts'
import { TypedrillError } from '../core/base/errors.ts'
import { count, shellWord, someOf } from '../core/base/words.ts'
import { type CompilerSetup, type Difficulty, POINTS } from '../core/model/challenge.ts'
import { FILES } from '../core/model/layout.ts'
import { commandLine, PLAIN } from '../core/report/style.ts'
import { textIfAny } from '../disk/decode.ts'
import type { ChallengeEntry, Suite, SuiteChallenge } from '../suite/types.ts'
import { claimsAmong, type QuestionIdentity } from './claims.ts'
import { examineCollected } from './examine.ts'
import { type Question, questionsIn } from './files.ts'
import { LEVELS, plainName } from './labels.ts'
import { type Repository, repositoryAt } from './repository.ts'
import { askedBy, taskIn } from './single-file.ts'

const TRACKS: readonly string[] = [...LEVELS, 'other']
const SETUP: CompilerSetup = {
  config: { compilerOptions: { strict: true, noEmit: true, lib: ['esnext'], types: [], skipLibCheck: true } },
  declarations: {},
  helpers: helperTypes(),
}
const REFUSALS = {
  reset: 'A type-challenges folder has no starters to go back to. Restore the file with git.',
  verify: 'A folder in the type-challenges layout has no solutions to verify. Use grade.',
  init: "A type-challenges folder has no starters to copy. Name a suite in typedrill's own layout.",
  class: 'class does not take a type-challenges suite. Grade each student with grade --answers.',
}
const CLONE = 'git clone --depth 1 https://github.com/type-challenges/type-challenges ../type-challenges-cases'

/** How the user named the folder and started typedrill, for the command that a message offers. */
export interface Typed {
  dir: string
  command: string
}

/** Opens a fork of type-challenges, or a learner's folder of its files, as it is. It may turn out to have no challenges. */
export async function openCollection(root: string, typed: Typed): Promise<Suite> {
  const repository = await repositoryAt(root)
  const { questions, passedOver } = questionsIn(repository)
  const offer = offerFor(repository, passedOver, typed)
  if (questions.length === 0 && offer) {
    throw new TypedrillError(`${typed.dir} has ${count(passedOver.length, '.ts file')} but no cases. ${offer}`)
  }

  const byId = new Map<string, Question>()
  const entries = questions.map((question): ChallengeEntry => {
    const { number, label, path } = question
    const first = number === undefined ? idFrom(label.slug || label.text) : String(number).padStart(5, '0')
    let id = first
    for (let copy = 2; byId.has(id); copy++) id = `${first}-${copy}`
    byId.set(id, question)
    const aliases = [first, String(number ?? ''), label.text, label.slug].filter(Boolean)
    const templatePath = join(root, path)
    const casesPath = join(root, question.casesPath ?? path)
    const entry = { id, aliases, track: label.level ?? 'other', dir: dirname(templatePath), templatePath, casesPath }
    return id === first || number === undefined ? entry : { ...entry, isRepeat: true }
  })
  const questionOf = ({ id }: ChallengeEntry): Question => byId.get(id) as Question
  const identities = (): QuestionIdentity[] =>
    entries.filter(({ isRepeat }) => !isRepeat).map((entry) => identityOfQuestion(entry, questionOf(entry)))
  const inOrder = entries.toSorted((a, b) => TRACKS.indexOf(a.track) - TRACKS.indexOf(b.track))
  return {
    root,
    setup: SETUP,
    tracks: TRACKS.filter((id) => entries.some(({ track }) => track === id)).map((id) => ({ id, dir: root })),
    entries: inOrder,
    warnings: passedOver.length > 0 ? [`${notGraded(passedOver)}${offer ? ` ${offer}` : ''}`] : [],
    refusals: REFUSALS,
    readsAfresh: true,
    // Learners keep several tries at a question side by side.
    answersToGrade: (_, found) => (found.length > 0 ? found : [undefined]),
    read: (entry) => readChallenge(entry, questionOf(entry)),
    typesOf: (entry) => [...askedBy(questionOf(entry))],
    claimsAmong: (answers, folder) => claimsAmong(answers, identities(), folder),
  }
}

function notGraded(paths: readonly string[]): string {
  if (paths.length === 1) return `${paths[0]} was not graded: it is not an answer with cases, in it or beside it.`
  return `${paths.length} .ts files were not graded, as they are not answers with cases: ${someOf(paths, 'file')}.`
}

/** The commands that grade the files on the collection's cases, if any of them looks like an answer. */
function offerFor(repository: Repository, paths: readonly string[], { dir, command }: Typed): string | undefined {
  const isAnswer = (path: string): boolean => /^[ \t]*(export )?type \w+ ?</m.test(repository.textOf(path) ?? '')
  if (!paths.some(isAnswer)) return undefined
  const grade = `${commandLine({ ...PLAIN, command, suite: '../type-challenges-cases' }, 'grade')} --answers ${shellWord(dir)}`
  return `To grade answers on the cases of type-challenges, run: ${CLONE} && ${grade}`
}

function idFrom(name: string): string {
  const words = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1-$2').match(/[\p{L}\p{N}]+/gu)
  return words?.join('-').toLowerCase() ?? 'answer'
}

function identityOfQuestion(entry: ChallengeEntry, question: Question): QuestionIdentity {
  const { repository, path, casesPath, number, label } = question
  const template = repository.textOf(path) ?? ''
  // The collection has a title in each of its languages.
  const infos = casesPath ? readdirSync(entry.dir).filter((name) => /^info\b.*\.yml$/.test(name)) : []
  const titles = [taskIn(template).title, ...infos.map((name) => titleIn(join(entry.dir, name)))]
  const names = [label.slug, ...titles].flatMap((name) => (name ? plainName(name) : []))
  return { entry, number, names, asks: askedBy(question), template }
}

function readChallenge(entry: ChallengeEntry, question: Question): SuiteChallenge {
  const { repository, path, casesPath, label } = question
  const cases = repository.textOf(casesPath ?? path)
  const { title, task } = casesPath ? aboutPair(entry.dir) : taskIn(cases ?? '')
  const difficulty = (entry.track in POINTS ? entry.track : 'easy') as Difficulty
  return {
    ...entry,
    ...SETUP,
    title: title ?? (label.slug || entry.id),
    difficulty,
    points: POINTS[difficulty],
    forbid: [],
    task,
    hints: [],
    starter: '',
    caseFiles: cases === undefined ? [] : [{ name: FILES.visibleCases, text: cases, hidden: false }],
    mistakes: [],
    isKnownByTitle: true,
    // A method, so that a copy with other cases is examined on those.
    examiner(compiler, text, options) {
      return examineCollected(compiler, this, question, text, options)
    },
  }
}

function aboutPair(dir: string): { title: string | undefined; task: string } {
  // The collection wraps its badges and links in these comments.
  const task = (textIfAny(join(dir, FILES.readme)) ?? '').replace(
    /<!--info-(\w+)-start-->[\s\S]*?<!--info-\1-end-->/g,
    '',
  )
  return { title: titleIn(join(dir, 'info.yml')), task: task.trim() }
}

function titleIn(path: string): string | undefined {
  try {
    const title = parse(textIfAny(path) ?? '', { logLevel: 'error' })?.title
    return title ? String(title) : undefined
  } catch {
    // A title is not worth refusing a challenge for.
    return undefined
  }
}
