import { essenceOf } from '../../core/inspect/tokens.ts'

/** A comment with a title, in any language, between two runs of underscores. */
const DIVIDER = /\/\*[\s*]*_{3,}[^*]*?_{3,}[\s*]*\*\//g
const CASE_LIST = /^[^\S\n]*(export )?type cases\b/im
const HELPER_IMPORT = /^[^\S\n]*import\b[^'"]*\bExpect\b/m
const ASSERTION = /\bExpect\w* </

/** Where the cases begin in a file that has its answer first, or undefined if it has none. */
export function casesStartIn(text: string): number | undefined {
  const starts = [...text.matchAll(DIVIDER)].map(({ index }) => index)
  const sections = starts.map((start, at) => ({ start, text: text.slice(start, starts[at + 1]) }))
  // Learners try things out on both sides of the cases, so the surest sign is looked for first.
  const signs: ((section: { start: number; text: string }, at: number) => boolean)[] = [
    (section, at) => CASE_LIST.test(section.text) && (at > 0 || sections.length === 1),
    (section, at) => ASSERTION.test(essenceOf(section.text)) && (at > 0 || sections.length === 1),
    (section, at) => at > 0 && essenceOf(section.text) !== '',
  ]
  for (const sign of signs) {
    const section = sections.find((one, at) => sign(one, at) && essenceOf(text.slice(0, one.start)) !== '')
    if (section) return section.start
  }

  // With its dividers deleted, a file's cases begin at the import in mid-file, or else at their list.
  const helperImport = HELPER_IMPORT.exec(text)?.index
  const isMidFile = helperImport !== undefined && essenceOf(text.slice(0, helperImport)) !== ''
  return isMidFile ? helperImport : (CASE_LIST.exec(text)?.index ?? sections.at(1)?.start)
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
