// Code as a question shows it.
import { applied } from '../inspect/changes.ts'
import { tokensOf, topLevelNames } from '../inspect/tokens.ts'
import type { ReadQuestion } from './question.ts'

/** A mistake's comments name its slip. Only a directive to the compiler stays. */
export function withoutComments(code: string): string {
  let text = ''
  let end = 0
  for (const token of tokensOf(code)) {
    const gap = code.slice(end, token.start)
    const isKept = !/\/[/*]/.test(gap) || gap.includes('@ts-expect-error')
    const lineBreak = /\n\s*\n/.test(gap) ? '\n\n' : '\n'
    const indent = /\n([ \t]*)[^\n]*$/.exec(gap)?.[1]
    text += (isKept ? gap : indent === undefined ? ' ' : lineBreak + indent) + token.text
    end = token.start + token.text.length
  }
  return text.trim()
}

export function lineCount(code: string): number {
  return code.split('\n').filter((line) => line.trim() !== '').length
}

/**
 * The question with `Mystery` for the names that its code exports, so that the code has to be read, and is not known
 * for a certain challenge's. Undefined if one of the names is also a key or a word in a string.
 */
export function withNeutralNames(question: ReadQuestion): ReadQuestion | undefined {
  const exported = new Set(topLevelNames(question.code).flatMap(({ name, isExported }) => (isExported ? [name] : [])))
  const names = new Map(
    [...exported].map((name, at) => [name, `${/^[a-z]/.test(name) ? 'm' : 'M'}ystery${at > 0 ? at + 1 : ''}`]),
  )
  let isSafe = true
  const renamed = (code: string): string => {
    const tokens = tokensOf(code)
    const changes = tokens.flatMap(({ text, start }, at) => {
      const [before, after] = [tokens[at - 1]?.text ?? '', tokens[at + 1]?.text ?? '']
      const name = names.get(text)
      const isMember = before === '.' || (/^[a-z]/.test(text) && /^[{,;]$/.test(before) && /^[:?(<,}]$/.test(after))
      if (/^mystery\d*$/i.test(text) || (name ? isMember : /^['"]/.test(text) && names.has(text.slice(1, -1)))) {
        isSafe = false
      }
      return name ? [{ start, end: start + text.length, text: name }] : []
    })
    return applied(code, changes)
  }
  const neutral = {
    ...question,
    code: renamed(question.code),
    given: question.given.map(renamed),
    expression: renamed(question.expression),
    choices: question.choices.map((choice) => ({ ...choice, type: renamed(choice.type) })),
  }
  return isSafe ? neutral : undefined
}
