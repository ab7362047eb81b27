import { existsSync } from 'node:fs'
import { printableLine } from '../core/base/words.ts'
import type { Costs } from '../core/learning/cost.ts'
import { otherWays, type Solutions } from '../core/learning/solutions.ts'
import type { Challenge } from '../core/model/challenge.ts'
import { spaced, type TextStyle } from '../core/report/style.ts'
import { readText } from '../disk/decode.ts'
import type { Suite } from '../suite/types.ts'
import { codeLines, markdownLines } from './markdown.ts'

export function titleLine({ title, track, difficulty }: Challenge, { colors }: TextStyle): string {
  const facts = [...new Set([printableLine(track), difficulty])]
  return `${colors.bold(printableLine(title))}  ${colors.dim(facts.join(' · '))}`
}

/** In Markdown. */
export function taskOf({ task }: Challenge): string {
  return task || 'This challenge has no written task. Its cases say what is wanted.'
}

export function taskLines(challenge: Challenge, style: TextStyle): string[] {
  return markdownLines(taskOf(challenge), style)
}

/** Hints are numbered from 1. */
export function hintLines({ hints }: Challenge, number: number, style: TextStyle): string[] {
  const heading = style.colors.bold(style.colors.yellow(`Hint ${number} of ${hints.length}`))
  return [heading, ...markdownLines(hints[number - 1] ?? '', style)]
}

export function solutionLines(id: string, { text, explanation }: Solutions, style: TextStyle): string[] {
  const heading = style.colors.bold(`The reference solution of ${printableLine(id)}`)
  return spaced([[heading], codeLines(text, style), markdownLines(explanation, style)])
}

/** What follows the solution. Empty when there is no cost and no alternative. */
export function otherWaysLines(solutions: Solutions, costs: Costs | undefined, style: TextStyle): string[] {
  return markdownLines(otherWays(solutions, costs), style)
}

/** In Markdown. */
export function lessonOf(suite: Suite, trackId: string): string | undefined {
  const path = suite.tracks.find(({ id }) => id === trackId)?.lessonPath
  return path && existsSync(path) ? readText(path) : undefined
}

/** Empty when the track has no lesson. */
export function lessonLines(suite: Suite, trackId: string, style: TextStyle): string[] {
  const lesson = lessonOf(suite, trackId)
  return lesson === undefined ? [] : markdownLines(lesson, style)
}
