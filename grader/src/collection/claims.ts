import { posix } from 'node:path'
import { normalizedTokens, topLevelNames } from '../core/inspect/tokens.ts'
import type { Answer } from '../core/model/answer.ts'
import type { ChallengeEntry, Claim } from '../suite/types.ts'
import { isTemplate } from './files.ts'
import { isNamedAsCases, keyOf, labelOf, linkedNumber, plainName } from './labels.ts'
import { codeIn, isMarkdown } from './markdown.ts'
import { isDeclarationFile, type Repository } from './repository.ts'
import { declarationsIn } from './single-file.ts'
import { isStarter } from './stubs.ts'
import { unwrapped } from './unwrap.ts'

/** What a question can be known by. */
export interface QuestionIdentity {
  entry: ChallengeEntry
  number: number | undefined
  /** Its titles and its folder's name, as `plainName` spells them. */
  names: readonly string[]
  /** The names that its cases take from the answer. */
  asks: readonly string[]
  template: string
}

/**
 * How sure it is that a file answers a question. The lowest is the surest. `aside` is added for cases and notes.
 * From `spare` on, a claim is kept only if no other file answers the question.
 */
const RANK = { agrees: 0, declares: 1, labelled: 2, spare: 3, aside: 0.5 } as const
const DECLARES = /\b(type|interface) [\w$]+\s*<|\bdeclare function /
/** What joins the names in `trim-left-and-trim`. */
const JOINER = /[-_ ]and[-_ ]|(?<=\p{Ll})And(?=\p{Lu})|[&+,]/u
const HELPER_PATH = /(^|[/._-])(utils?|utilities|helpers?|common|shared|lib|tools?|scripts)([/._-]|$)/i

/** The questions that each file answers. A file that is missing from the result answers none, and serves no answer. */
export function claimsAmong(
  files: ReadonlyMap<string, Answer>,
  questions: readonly QuestionIdentity[],
  folder: string,
): Map<string, Claim[]> {
  const answers = new Map([...files].map(([path, answer]) => [path, asCode(path, answer)]))
  const textOf = (path: string): string | undefined => {
    const answer = answers.get(path)
    return answer && 'text' in answer ? answer.text : undefined
  }
  const repository: Repository = { paths: [...answers.keys()].filter((path) => !isMarkdown(path)), textOf }
  const templateFolders = new Set(repository.paths.filter(isTemplate).map(posix.dirname))
  const asked = questions.flatMap(({ asks }) => asks)
  const claims = new Map<string, Claim[]>()
  for (const [path, answer] of answers) {
    const text = unwrapped(textOf(path) ?? '', asked)
    // Markdown beside a template is the question's own text.
    const isProse = isMarkdown(path) && (templateFolders.has(posix.dirname(path)) || !DECLARES.test(text))
    if (isDeclarationFile(path) || isProse) continue
    const isAside = !isTemplate(path) && (isNamedAsCases(path) || templateFolders.has(posix.dirname(path)))
    const matches = matchesOf(keyOf(path) === '' ? `${folder}/${path}` : path, text, questions)
    const own = matches
      .filter(({ rank }) => !(isNamedAsCases(path) || isTask(path)) || rank !== RANK.labelled)
      .map(({ question, rank }) => ({
        entry: question.entry,
        answer: { ...answer, origin: { repository, path } },
        rank: rank + (isAside ? RANK.aside : 0) + (isMarkdown(path) ? RANK.spare : 0),
        isStarter: isStarter(text, question),
      }))
    if (own.length > 0) claims.set(path, own)
  }
  dropSpareClaims(claims)
  keepStartersAmongAttempts([...claims.values()].flat())

  // The learner's own cases are not used, as the suite's are. They get an empty claim, so that there is no warning.
  const answered = new Set([...claims.keys()].flatMap((path) => [keyOf(path), keyOf(posix.dirname(path))]))
  const isSupportFile = (path: string): boolean =>
    isDeclarationFile(path) || isMarkdown(path) || (isNamedAsCases(path) && answered.has(keyOf(path)))
  for (const path of [...answers.keys()].filter(isSupportFile)) claims.set(path, claims.get(path) ?? [])
  return claims
}

function asCode(path: string, answer: Answer): Answer {
  return isMarkdown(path) && 'text' in answer ? { ...answer, text: codeIn(answer.text) } : answer
}

/** A README may hold an answer, but more often it holds the task, whose examples are no attempt. */
function isTask(path: string): boolean {
  return /(^|\/)readme[^/]*\.md$/i.test(path)
}

function dropSpareClaims(claims: Map<string, Claim[]>): void {
  const attempts = [...claims.values()].flat().filter(({ isStarter }) => !isStarter)
  const isOutdone = (claim: Claim): boolean =>
    claim.rank >= RANK.spare && attempts.some(({ entry, rank }) => entry === claim.entry && rank < claim.rank)
  for (const [path, own] of claims) {
    claims.set(
      path,
      own.filter((claim) => !isOutdone(claim)),
    )
  }
}

/** A starter is dropped if its question has one attempt. If it has several, every file gets a result, the starter too. */
function keepStartersAmongAttempts(claims: readonly Claim[]): void {
  const attempts = claims.filter((claim) => !claim.isStarter)
  for (const starter of claims.filter((claim) => claim.isStarter)) {
    starter.isStarter =
      attempts.filter(({ entry, rank }) => entry === starter.entry && rank === starter.rank).length < 2
  }
}

interface Match {
  question: QuestionIdentity
  rank: number
}

function matchesOf(path: string, text: string, questions: readonly QuestionIdentity[]): Match[] {
  const { slug, sureNumber, numbers, level } = labelOf(path)
  const linked = linkedNumber(text)
  const declared = topLevelNames(text).map(({ name }) => name)
  const parts = declarationsIn(text).filter(([name = '']) => declared.includes(name))
  const generics = parts.filter(([, next]) => next === '<')
  const subjects = parts.filter(([, next]) => next === '<' || next === '(')
  const plain = new Set(subjects.map(([name = '']) => plainName(name)))
  const spellings = [slug, slug.replace(/\(.*\)|[^\p{ASCII}]/gu, ''), keyOf(path).split('/').at(-2) ?? ''].map(
    plainName,
  )
  const standsAlone = (name: string): boolean => declared.includes(name) && !isHelperAmong(generics, name)

  const scored = questions.map((question) => {
    const { number = -1, names, asks, entry } = question
    const isNamed = spellings.some(
      (one, at) => one && (names.includes(one) || (at < 2 && asks.map(plainName).includes(one))),
    )
    const isSure = number === sureNumber || number === linked
    const isSimilarName = names.some((name) => overlaps(name, spellings[0] ?? ''))
    const label = (isSure ? 4 : numbers.includes(number) ? 2 : 0) + (isNamed ? 3 : isSimilarName ? 1 : 0)
    const isDeclared = asks.some((name) => declared.includes(name))
    const isLoneType = isDeclared && asks.some(standsAlone)
    const score = label + (isLoneType ? 2 : 0) + (entry.track === level ? 0.5 : 0)
    return {
      question,
      label,
      score,
      isLoneType,
      isDeclared,
      isAlike: (linked ?? number) === number && asks.some((name) => plain.has(plainName(name))),
    }
  })
  scored.sort((a, b) => b.score - a.score)

  // A short number may be the learner's own numbering, and by chance that of a question whose type is only a helper here.
  const lone = scored.filter(({ isLoneType }) => isLoneType)
  const isAnyLabelled = scored.some(({ label }) => label > 2)
  const agreed = scored.find(
    ({ label, isDeclared, isAlike, isLoneType }) =>
      (isDeclared || (isAlike && (label > 2 || !isAnyLabelled))) &&
      (label > 2 || (label > 0 && (isLoneType || lone.length === 0))),
  )
  const listed = slug.split(JOINER).map((part) => plainName(part.replace(/^[\W\d_]+/, '')))
  const isListed = ({ number = -1, names, asks }: QuestionIdentity): boolean =>
    (listed.length > 1 && [...names, ...asks.map(plainName)].some((name) => listed.includes(name))) ||
    (numbers.length > 1 && number > 99 && numbers.includes(number))
  // `Merge` in the file's own `Equal<Merge<Answer<…>>, …>` is a helper of its cases.
  const wrapsAnother = (name: string): boolean =>
    generics.some(([other]) => other !== name && text.includes(`${name}<${other}<`))
  // In a file that the collection made for one question, an unused type is a helper that was given up.
  const isForOne = (sureNumber ?? linked) !== undefined || isTemplate(path)
  /** Adds the file's further answers: those that its name lists, and those that nothing else in it uses. */
  const withOthers = (matches: Match[]): Match[] => {
    for (const { question } of scored) {
      const own = question.asks.filter((name) => subjects.some(([subject]) => subject === name))
      const isTaken = matches.some((one) => one.question.asks.some((name) => own.includes(name)))
      if (own.length === 0 || isTaken) continue
      if (isListed(question)) matches.push({ question, rank: RANK.agrees })
      else if (!isForOne && own.some((name) => standsAlone(name) && !wrapsAnother(name)))
        matches.push({ question, rank: RANK.spare })
    }
    return matches
  }
  if (agreed) return withOthers([{ question: agreed.question, rank: RANK.agrees }])
  const labelled =
    scored.find(({ label }) => label > 2) ??
    scored.find(({ label, score }) => slug === '' && score > label && label > 0)
  if (!labelled && (HELPER_PATH.test(path) || (declared.includes('Expect') && declared.includes('ExpectTrue'))))
    return []

  // In a file of many answers, one may well be another's helper.
  const byType =
    lone.length > 2 ? scored.filter(({ question }) => question.asks.some((name) => declared.includes(name))) : lone
  const distinct = byType.filter(
    ({ question }, at) => byType.findIndex((one) => one.question.asks[0] === question.asks[0]) === at,
  )
  if (distinct.length > 0) return withOthers(distinct.map(({ question }) => ({ question, rank: RANK.declares })))
  // Cases or examples with no answer beside them are no attempt.
  const mayAnswer = subjects.length > 0 || isTemplate(path) || !/\b(type|const) /.test(normalizedTokens(text))
  return labelled && mayAnswer ? [{ question: labelled.question, rank: RANK.labelled }] : []
}

/** As `concat` does with `concatagain`. */
function overlaps(one: string, other: string): boolean {
  return Math.min(one.length, other.length) > 3 && (one.includes(other) || other.includes(one))
}

/** Whether another generic type or function of the file uses the name. */
function isHelperAmong(generics: readonly string[][], name: string): boolean {
  return generics.some(([own, ...words]) => own !== name && words.includes(name))
}
