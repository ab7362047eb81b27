import { clip, count, printable, printableLine } from '../base/words.ts'
import type { ChallengeResult, Report } from '../model/result.ts'
import { feedbackText, summaryOf } from './challenge-text.ts'
import { isWrong, scoreSentence } from './github-summary.ts'
import type { TextStyle } from './style.ts'
import { formatText } from './text.ts'

/** A step shows this many errors, and drops the rest without a word. */
const MAX_ERRORS = 10
/** The runner cuts a message at 4,096 characters. */
const MAX_MESSAGE = 4000
const CASES_EACH = 3

type Properties = Record<string, string | number>

interface Annotation {
  properties: Properties
  message: string
}

/**
 * The log of a GitHub Actions step: the text report, then annotations on the answers' lines. `style.locate` must give
 * paths from the root of the repository, and `textOf` gives an answer's text.
 */
export function formatGithub(
  report: Report,
  title: string,
  style: TextStyle,
  textOf: (file: string) => string | undefined,
): string {
  const groups = report.challenges.filter(isWrong).map((result) => annotationsOn(result, style, textOf))
  // Every wrong answer gets one annotation before any gets a second.
  const all = [...groups.flatMap((group) => group.slice(0, 1)), ...groups.flatMap((group) => group.slice(1))]
  const left = all.length - MAX_ERRORS
  const rest = left > 0 ? ` The summary has ${count(left, 'more error')} than GitHub can mark.` : ''
  return `${formatText(report, style)}${[
    ...all.slice(0, MAX_ERRORS).map((annotation) => command('error', annotation)),
    command('notice', { properties: { title }, message: `${scoreSentence(report)}.${rest}` }),
  ].join('\n')}\n`
}

function annotationsOn(
  result: ChallengeResult,
  style: TextStyle,
  textOf: (file: string) => string | undefined,
): Annotation[] {
  const { id, file, problems, causes = [] } = result
  const title = `${id}: ${summaryOf(result)}`
  const place: Properties = file === null ? {} : { file: style.locate(file) }
  if (problems.length > 0) {
    return [...causes, ...problems].map(({ message, line, column }) => ({
      properties: { ...place, line, col: column, title },
      message,
    }))
  }
  const [first, ...others] = causes.map(({ line, column, message }) => ({ at: { line, col: column }, message }))
  const at = first?.at ?? { line: lineUnderTest(result, (file && textOf(file)) ?? '') }
  return [{ at, message: feedbackText(result, style, CASES_EACH) }, ...others].map((one) => ({
    properties: { ...place, ...one.at, title },
    message: one.message,
  }))
}

const DECLARATION = /^\s*(export\s+)?(?:declare\s+|abstract\s+)*(?:type|interface|class|function|const)\s+([\w$]+)/

/** Where the answer declares the export that the first failing case uses, or else its first export. */
function lineUnderTest({ cases }: ChallengeResult, text: string): number {
  const { expression = '', given = [] } = cases.find(({ passed }) => !passed) ?? {}
  const used = new Set([expression, ...given].join(' ').match(/[\w$]+/g))
  // An earlier attempt may be in a comment above the real one.
  const code = text.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, (comment) => comment.replace(/.+/g, ''))
  const declarations = code.split('\n').flatMap((source, at) => {
    const [, exported, name] = DECLARATION.exec(source) ?? []
    return name ? [{ line: at + 1, rank: Number(Boolean(exported)) * 2 + Number(used.has(name)) }] : []
  })
  return declarations.sort((a, b) => b.rank - a.rank)[0]?.line ?? 1
}

function command(name: string, { properties, message }: Annotation): string {
  const fields = Object.entries(properties).map(
    ([key, value]) => `${key}=${printableLine(clip(String(value), MAX_MESSAGE)).replace(/[%:,]/g, encodeURIComponent)}`,
  )
  return `::${name} ${fields.join(',')}::${clip(printable(message), MAX_MESSAGE).replace(/[%\n]/g, encodeURIComponent)}`
}
