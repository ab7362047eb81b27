// What `place` and `drill` share.
import { printable, printableLine } from '../../core/base/words.ts'
import { listingOf, type QuestionSource, type ReadQuestion } from '../../core/learning/question.ts'
import type { FingerprintSource } from '../../core/learning/spoilers.ts'
import type { CaseResult } from '../../core/model/result.ts'
import type { Trace } from '../../core/model/trace.ts'
import type { TextStyle } from '../../core/report/style.ts'
import { formatTrace, traceParagraphs } from '../../core/report/trace-text.ts'
import type { HistoryFile } from '../../disk/history-file.ts'
import type { Grader } from '../../runner/grader.ts'
import type { ChallengeEntry, Suite } from '../../suite/types.ts'
import { codeLines, proseLines } from '../markdown.ts'
import { keyLines } from '../screen/fit.ts'
import type { Dialogue } from './dialogue.ts'

export interface Quiz {
  suite: Suite
  grader: Grader
  history: HistoryFile
  dialogue: Dialogue
  questionsOf: QuestionSource<ChallengeEntry>
  fingerprintsOf: FingerprintSource<ChallengeEntry>
}

export function prose(text: string, { width }: TextStyle): string[] {
  return proseLines(printable(text), width)
}

/** With the numbers that a trace refers to. */
export function numberedCode(code: string, style: TextStyle): string[] {
  const lines = codeLines(code, { ...style, width: Number.POSITIVE_INFINITY })
  return lines.map((line, at) => `${style.colors.dim(`${String(at + 1).padStart(3)} │`)}${line.slice(1)}`)
}

/** `shown` is a case that has just been printed, which the trace does not repeat. */
export function traceLines(trace: Trace | undefined, code: string, style: TextStyle, shown?: CaseResult): string[] {
  if (!trace) return []
  if (!shown || shown.name !== trace.case)
    return ['The trace:', ...formatTrace(trace, code, style).trimEnd().split('\n')]
  const notes = trace.notes.filter((note) => note !== shown.message)
  return [
    'The trace of that case:',
    ...traceParagraphs({ ...trace, notes }, code, style).flatMap((lines, at) => (at > 0 ? ['', ...lines] : lines)),
  ]
}

/** Gives the index of the choice, `unknown` for "I don't know", or undefined if the learner leaves. */
export async function askToRead(dialogue: Dialogue, question: ReadQuestion): Promise<number | 'unknown' | undefined> {
  const { style } = dialogue
  const { choices, expression } = question
  dialogue.say(
    numberedCode(listingOf(question), style),
    ['What is this type?', `  ${style.colors.bold(printableLine(expression))}`],
    choices.map(({ type }, at) => `  ${style.colors.bold(`${at + 1})`)} ${printableLine(type)}`),
  )
  const range = `1-${choices.length}`
  const keys = [
    [range, 'choose'],
    ['?', "I don't know"],
    ['q', 'quit'],
  ] as const
  for (;;) {
    const reply = await dialogue.ask(keyLines(keys, dialogue.style))
    if (reply === undefined) return undefined
    if (reply === '?') return 'unknown'
    const number = Number(/^(\d)[).]?$/.exec(reply)?.[1])
    if (number >= 1 && number <= choices.length) return number - 1
    dialogue.say(prose(`Type a number from 1 to ${choices.length}, and then Enter.`, dialogue.style))
  }
}

/** Whether the choice was right, and the right one if it was not. */
export function verdictOn(
  { choices, right }: ReadQuestion,
  chosen: number | 'unknown',
  { colors }: TextStyle,
): string[] {
  if (chosen === right) return [colors.green('✓ Right.')]
  const key = `It is ${right + 1}) ${printableLine(choices[right]?.type ?? '')}`
  return [chosen === 'unknown' ? key : `${colors.red('✗ No.')} ${key}`]
}
