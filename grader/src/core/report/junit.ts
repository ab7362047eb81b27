import { clip, escapeControls, printableLine } from '../base/words.ts'
import type { ChallengeResult, Report, Status } from '../model/result.ts'
import { feedbackText, summaryOf } from './challenge-text.ts'
import { PLAIN, type TextStyle } from './style.ts'

/** GitLab takes a file of up to 30 MB, and a character may take six bytes once it is escaped. */
const FEEDBACK_IN_ALL = 4_000_000
const FEEDBACK_EACH = 20_000

const ELEMENTS: Record<Status, 'failure' | 'error' | 'skipped' | undefined> = {
  passed: undefined,
  failed: 'failure',
  rejected: 'failure',
  error: 'error',
  'over-limit': 'error',
  unattempted: 'skipped',
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** A test for each challenge, so that the same tests exist whatever the answers are, and a suite for each track. */
export function formatJunit({ challenges, tracks }: Report, title: string, style: TextStyle = PLAIN): string {
  const room = Math.min(FEEDBACK_EACH, Math.floor(FEEDBACK_IN_ALL / challenges.length))
  const suites = tracks.flatMap(({ id, points, maxPoints }) => {
    const own = challenges.filter(({ track }) => track === id)
    return [
      `  <testsuite${attributes({ name: id, ...tally(own) })}>`,
      '    <properties>',
      ...Object.entries({ points, maxPoints }).map(
        ([name, value]) => `      <property${attributes({ name, value })}/>`,
      ),
      '    </properties>',
      ...own.flatMap((result) => testCase(result, style, room)),
      '  </testsuite>',
    ]
  })
  const root = `<testsuites${attributes({ name: title, ...tally(challenges) })}>`
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...suites, '</testsuites>', ''].join('\n')
}

function testCase(result: ChallengeResult, style: TextStyle, room: number): string[] {
  const { id, track, file, status } = result
  const opening = `    <testcase${attributes({ classname: track, name: id, ...(file ? { file: style.locate(file) } : {}) })}`
  const element = ELEMENTS[status]
  if (element === undefined) return [`${opening}/>`]
  const message = summaryOf(result)
  // GitLab shows the text and not the message, so the text opens with it.
  const text = clip(`${printableLine(id)}: ${message}\n\n${feedbackText(result, style)}`, room)
  const outcome =
    element === 'skipped'
      ? `<skipped${attributes({ message })}/>`
      : `<${element}${attributes({ message, type: status })}>${xmlText(text)}</${element}>`
  return [`${opening}>`, `      ${outcome}`, '    </testcase>']
}

function tally(results: readonly ChallengeResult[]): Record<string, number> {
  const having = (element: string): number => results.filter(({ status }) => ELEMENTS[status] === element).length
  return { tests: results.length, failures: having('failure'), errors: having('error'), skipped: having('skipped') }
}

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${xmlText(String(value)).replaceAll('\n', '&#10;')}"`)
    .join('')
}

/** XML has no way to write most control characters or U+FFFE and U+FFFF. `##[` would be a command in a CI log. */
function xmlText(text: string): string {
  return escapeControls(text)
    .replace(/[\ufffe\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16)}`)
    .replace(/[&<>"]/g, (char) => ENTITIES[char] ?? char)
    .replaceAll('##[', '##&#91;')
}
