import { normalizedTokens, topLevelNames } from '../core/inspect/tokens.ts'
import type { Place } from './repository.ts'

/** A comment with a title, in any language, between two runs of underscores. */
const DIVIDER = /\/\*[\s*]*_{3,}[^*]*?_{3,}[\s*]*\*\//g
const CASE_LIST = /^[^\S\n]*(export )?type cases\b/im
const HELPER_IMPORT = /^[^\S\n]*import\b[^'"]*\bExpect\b/m
const ASSERTION = /(?<!type )\bExpect\w* <|\bexpectTypeOf [<(]/
const HELPER = /^(Expect\w*|(Not)?Equal|Alike)$/

/** Where the cases begin in a file that has its answer too, or undefined if it has none. */
export function casesStartIn(text: string): number | undefined {
  const starts = [...text.matchAll(DIVIDER)].map(({ index }) => index)
  const sections = starts.map((start, at) => ({ start, text: text.slice(start, starts[at + 1]) }))
  // Learners try things out on both sides of the cases, so the surest sign is looked for first.
  const isFirst = (start: number): boolean => normalizedTokens(text.slice(0, start)) === ''
  const signs: ((section: { start: number; text: string }, at: number) => boolean)[] = [
    (section, at) => CASE_LIST.test(section.text) && (at > 0 || sections.length === 1) && !isFirst(section.start),
    (section, at) =>
      ASSERTION.test(normalizedTokens(section.text)) && (at > 0 || sections.length === 1) && !isFirst(section.start),
    // The cases come first, and the answer under a divider of its own.
    (section) =>
      (CASE_LIST.test(section.text) || hasAssertion(section.text)) && !/^(export )?type \w+</m.test(section.text),
    (section, at) => at > 0 && normalizedTokens(section.text) !== '' && !isFirst(section.start),
  ]
  for (const sign of signs) {
    const section = sections.find((one, at) => sign(one, at))
    if (section) return section.start
  }

  // With its dividers deleted, a file's cases begin at the import in mid-file, or else at their list.
  const helperImport = HELPER_IMPORT.exec(text)?.index
  const isMidFile = helperImport !== undefined && normalizedTokens(text.slice(0, helperImport)) !== ''
  if (isMidFile) return helperImport
  return CASE_LIST.exec(text)?.index ?? sections.at(1)?.start ?? firstAssertionIn(text)
}

function firstAssertionIn(text: string): number | undefined {
  if (!hasAssertion(text)) return undefined
  const starts = [...text.matchAll(/^(export )?(type|const|let) (?!Expect)|^(it|test|describe|expectTypeOf)\b/gm)].map(
    ({ index }) => index,
  )
  return starts.find((start, at) => hasAssertion(text.slice(start, starts[at + 1])))
}

function hasAssertion(text: string): boolean {
  return /expect/i.test(text) && ASSERTION.test(normalizedTokens(text))
}

/** Whether a file has cases, and declares something other than a fixture that they use. */
export function testsItself(text: string): boolean {
  const normalized = /Expect|expectTypeOf/.test(text) || /cases\b/i.test(text) ? normalizedTokens(text) : ''
  if (!ASSERTION.test(normalized) && !(CASE_LIST.test(text) || text.search(DIVIDER) >= 0)) return false
  return casesStartIn(text) !== undefined && subjectsIn(normalized).length > 0
}

/** The generic types, functions and stubs of a file that something else in it uses. Failing those, what its assertions name first. */
function subjectsIn(normalized: string): string[] {
  const words = normalized.split(' ')
  const declared = [
    ...normalized.matchAll(/\b(?:(?:type|interface|class) (\S+) (?:<|= any\b(?! \[))|(?:function|namespace) (\S+) )/g),
  ]
  const generics = declared.map(([, type, value]) => type ?? value ?? '').filter((name) => !HELPER.test(name))
  const used = generics.filter((name) => words.indexOf(name) < words.lastIndexOf(name))
  const asserted = [...normalized.matchAll(/\bExpect < \S+ < (\S+)/g)].map(([, name = '']) => name)
  return used.length > 0 ? used : asserted.filter((name) => normalized.includes(`type ${name} = `)).slice(0, 1)
}

/** The words of each declaration, from its name on. It is a rough cut, made with no compiler. */
export function declarationsIn(text: string): string[][] {
  return normalizedTokens(text)
    .split(/(?:^| )(?:export )?(?:declare )?(?:type|interface|function|const|let|class|import) (?=[\p{ID_Start}_${])/u)
    .map((part) => part.split(' '))
}

/** The names that a question's cases take from its answer. */
export function askedBy({ repository, path, casesPath }: Place & { casesPath: string | undefined }): string[] {
  const text = repository.textOf(path) ?? ''
  const from = casesPath ? text.length : (casesStartIn(text) ?? text.length)
  const cases = casesPath ? (repository.textOf(casesPath) ?? '') : text.slice(from)
  const used = new Set(normalizedTokens(cases).split(' '))
  const own = new Set(topLevelNames(cases).map(({ name }) => name))
  const asked = topLevelNames(text.slice(0, from)).flatMap(({ name }) =>
    used.has(name) && !own.has(name) && !HELPER.test(name) ? name : [],
  )
  // With none there, the answer comes after its cases, or in their file.
  return [...new Set(asked.length > 0 ? asked : subjectsIn(normalizedTokens(cases)).slice(-1))]
}

/** The task, from the comment at the top. */
export function taskIn(text: string): { title: string | undefined; task: string } {
  const comment = /^\s*\/\*+([\s\S]*?)\*\//.exec(text)?.[1] ?? ''
  const [heading = '', ...lines] = comment
    .replace(/^ {1,2}/gm, '')
    .trim()
    .split('\n')
  const title = /^\d+ - (.+)/.exec(heading)?.[1]?.trim()
  if (title) return { title, task: lines.join('\n').replace(/^-+\n/, '').trim() }
  return { title, task: heading.includes('___') ? '' : [heading, ...lines].join('\n') }
}
