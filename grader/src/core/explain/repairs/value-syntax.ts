import { tokensOf } from '../../inspect/tokens.ts'
import { isNotANamespace, isSyntaxError } from '../../model/diagnostic-codes.ts'
import type { Cause, Problem } from '../../model/result.ts'
import { causeAt } from './describe.ts'

const COUNTING = "Types count with tuples: build one of the right size, and read its `['length']`."
const ONLY_EXTENDS = 'The only test that a type can make is `A extends B ? X : Y`.'

/** The parser may take the operator for the start of something else, and stop a token or two later. */
const MAY_STOP_LATER = true

/** What comes from JavaScript, matched where the compiler stopped reading a type. */
const FROM_VALUES: [written: RegExp, say: (found: string) => string, mayStopLater?: boolean][] = [
  [/^[!=]==?/, (found) => `Types have no \`${found}\`. ${ONLY_EXTENDS}`, MAY_STOP_LATER],
  [
    /^(&&|\|\||!)/,
    (found) => `Types have no \`${found}\`. ${ONLY_EXTENDS} Nest one test in a branch of another to combine them.`,
    MAY_STOP_LATER,
  ],
  [/^[<>]=?(?= *[\w$'"[(])/, (found) => `Types cannot compare numbers with \`${found}\`. ${COUNTING}`, MAY_STOP_LATER],
  [
    /^(\+\+?|--?|\*|\/|%)/,
    (found) => `Types have no \`${found}\`. ${COUNTING} Texts are joined in a template between backticks.`,
    MAY_STOP_LATER,
  ],
  [
    /^\?(?![.?:])/,
    () => `A type cannot be a condition by itself, so \`?\` needs \`extends\` before it. ${ONLY_EXTENDS}`,
  ],
  [/^if\b/, () => `Types have no \`if\`. ${ONLY_EXTENDS}`, MAY_STOP_LATER],
]

/** Causes that are read from the text: JavaScript's syntax in a type, and a template in the wrong quotes. */
export function valueSyntaxCauses(text: string, problems: readonly Problem[]): Cause[] {
  return [...quotedTemplate(text), ...problems.slice(0, 1).flatMap((problem) => operatorAt(text, problem))].slice(0, 1)
}

function quotedTemplate(text: string): Cause[] {
  const tokens = text.includes('${') ? tokensOf(text) : []
  const quoted = tokens.find(
    ({ text: token }) => /^['"]/.test(token) && /\$\{[\w$]/.test(token.slice(0, token.lastIndexOf('}') + 1)),
  )
  if (!quoted) return []
  const message = `Between quotes, \`\${…}\` is plain text. Only a template between backticks fills in or captures a part.`
  return [causeAt(text, { start: quoted.start, end: quoted.start + quoted.text.length }, 'value-syntax', message)]
}

function operatorAt(text: string, problem: Problem): Cause[] {
  const { line, column, code } = problem
  const lineStart = text.split('\n', line - 1).reduce((sum, one) => sum + one.length + 1, 0)
  const offset = lineStart + column - 1
  const keyword = tokensOf(text.slice(0, offset)).findLast((token) =>
    /^(type|interface|function|const|let|return)$/.test(token.text),
  )
  if (keyword?.text !== 'type') return []
  const at = (start: number, found: string, message: string): Cause[] => [
    causeAt(text, { start, end: start + found.length }, 'value-syntax', message),
  ]

  const [dotted, , key] = /^([\w$]+)\.([\w$]+)/.exec(text.slice(offset)) ?? []
  if (dotted && isNotANamespace(problem)) {
    return at(
      offset,
      dotted,
      `A dot does not read a property of a type. Look \`${key}\` up with square brackets and quotes.`,
    )
  }
  if (code !== undefined && !isSyntaxError(problem)) return []
  const starts = [
    offset,
    ...tokensOf(text.slice(0, offset))
      .slice(-2)
      .reverse()
      .map(({ start }) => start),
  ]
  for (const start of starts) {
    for (const [written, say] of start === offset
      ? FROM_VALUES
      : FROM_VALUES.filter(([, , mayStopLater]) => mayStopLater)) {
      const found = written.exec(text.slice(start))?.[0]
      const isStray = found === '>' && /<[^>]*$|^$/.test(text.slice(keyword.start, start).split('=').slice(1).join())
      if (found && !isStray) return at(start, found, say(found))
    }
  }
  return []
}
