import { SyntaxKind } from 'typescript/ast'
import { offsetOf } from '../../grading/problems.ts'
import { blankOut } from '../../inspect/spans.ts'
import { type Token, tokensOf } from '../../inspect/tokens.ts'
import { isNotANamespace, isSyntaxError, isUnknownName } from '../../model/diagnostic-codes.ts'
import type { Span } from '../../model/program.ts'
import type { Cause, Problem } from '../../model/result.ts'
import { causeAt } from './describe.ts'

// A lost comma or bracket also stops the parser at `<`, `-` or `?`. So a sign is taken for JavaScript's operator only
// where nothing else is amiss around it.

const COUNTING = "Types count with tuples: build one of the right size, and read its `['length']`."
const ONLY_EXTENDS = 'The only test that a type can make is `A extends B ? X : Y`.'

/** Each is matched from the token on, and must stand between two operands, with the same spacing on both sides. */
const BINARY: [written: RegExp, say: (found: string) => string][] = [
  [/^[!=]==?/, (found) => `Types have no \`${found}\`. ${ONLY_EXTENDS}`],
  [
    /^(&&|\|\|)/,
    (found) => `Types have no \`${found}\`. ${ONLY_EXTENDS} Nest one test in a branch of another to combine them.`,
  ],
  [/^[<>]=?(?= )/, (found) => `Types cannot compare numbers with \`${found}\`. ${COUNTING}`],
  [/^[-+*/%]/, (found) => `Types have no \`${found}\`. ${COUNTING} Texts are joined in a template between backticks.`],
]
const KEYWORD = /^(extends|infer|keyof|in|as|readonly|type|export)$/
const STARTS_STATEMENT = /^(type|interface|function|const|let|return|export|declare|class|import)$/
const CLOSER: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' }

/** A template that is written between quotes. Its `${…}` must hold an `infer` or a name that the code uses. */
export function quotedTemplateCause(text: string, ignored: readonly Span[] = []): Cause[] {
  const tokens = text.includes('${') ? tokensOf(blankOut(text, ignored)) : []
  const names = new Set(['infer', ...tokens.map((token) => token.text)])
  const quoted = tokens.find(
    (token) =>
      /^(['"])[^`]*\1$/.test(token.text) &&
      [...token.text.matchAll(/\$\{([\w$]+)[^}]*\}/g)].some(([, name = '']) => names.has(name)),
  )
  if (!quoted) return []
  const message = `Between quotes, \`\${…}\` is plain text. Only a template between backticks fills in or captures a part.`
  return [causeAt(text, { start: quoted.start, end: quoted.start + quoted.text.length }, 'value-syntax', message)]
}

/** For an answer that does not compile: JavaScript's syntax in a type, where that is certain. */
export function valueSyntaxCauses(text: string, problems: readonly Problem[]): Cause[] {
  const quoted = problems.some(isSyntaxError) ? [] : quotedTemplateCause(text)
  return quoted.length > 0 || !problems[0] ? quoted : operatorAt(text, problems[0])
}

function operatorAt(text: string, problem: Problem): Cause[] {
  const { code } = problem
  const offset = offsetOf(text, problem)
  const tokens = aliasAt(tokensOf(text), offset)
  const stop = tokens.findIndex(({ start }) => start >= offset)
  if (tokens.length === 0) return []
  const at = (start: number, found: string, message: string): Cause[] => [
    causeAt(text, { start, end: start + found.length }, 'value-syntax', message),
  ]

  const [dotted, key] = /^[\w$]+\.([\w$]+)/.exec(text.slice(offset)) ?? []
  if (dotted && isNotANamespace(problem) && !isUnknownName(problem)) {
    const message = `A dot does not read a property of a type. Look \`${key}\` up with square brackets and quotes.`
    return at(offset, dotted, message)
  }
  if ((code !== undefined && !isSyntaxError(problem)) || !isBalanced(text, tokens)) return []

  // The parser may take the operator for the start of something else, and stop a token or two later.
  const last = stop < 0 ? tokens.length : stop
  for (const place of [last, last - 1, last - 2]) {
    const { start = -1, text: sign } = tokens[place] ?? {}
    const binary = binaryAt(text, tokens, place)
    if (binary) return at(start, binary.found, binary.message)
    const isPrefix =
      (sign === '!' && startsOperand(tokens[place + 1])) || (sign === 'if' && tokens[place + 1]?.text === '(')
    if (isPrefix) return at(start, sign, `Types have no \`${sign}\`. ${ONLY_EXTENDS}`)
  }
  if (!isBareCondition(tokens, last)) return []
  return at(
    offset,
    '?',
    `A type cannot be a condition by itself, so \`?\` needs \`extends\` before it. ${ONLY_EXTENDS}`,
  )
}

/** The tokens of the type alias that an offset is in, or at the end of. None, if it is in another statement. */
function aliasAt(tokens: readonly Token[], offset: number): Token[] {
  const starts = tokens.flatMap(({ text }, at) =>
    STARTS_STATEMENT.test(text) && !/^[?:]$/.test(tokens[at + 1]?.text ?? '') ? at : [],
  )
  const first = starts.findLast((at) => (tokens[at] as Token).start < offset) ?? -1
  const next = starts.find((at) => at > first)
  return tokens[first]?.text === 'type' ? tokens.slice(first, next) : []
}

function binaryAt(text: string, tokens: readonly Token[], at: number): { found: string; message: string } | undefined {
  const token = tokens[at]
  if (!token || !endsOperand(tokens[at - 1])) return undefined
  for (const [written, say] of BINARY) {
    const found = written.exec(text.slice(token.start, token.start + 4))?.[0]
    const next = found
      ? tokens.slice(at + 1, at + 4).find(({ start }) => start >= token.start + found.length)
      : undefined
    if (!found || !next || !startsOperand(next)) continue
    const isLogical = /^[!=&|]/.test(found)
    if (isLogical || (token.gap === next.gap && token.gap !== 'line')) return { found, message: say(found) }
  }
  return undefined
}

function endsOperand(token: Token | undefined): boolean {
  return (
    token !== undefined &&
    /[\p{ID_Continue}$'"`)\]}>]$/u.test(token.text) &&
    !/^=>$/.test(token.text) &&
    !KEYWORD.test(token.text)
  )
}

function startsOperand(token: Token | undefined): boolean {
  return token !== undefined && /^[\p{ID_Continue}$'"`([{]/u.test(token.text) && !/^(extends|in|as)$/.test(token.text)
}

/** Whether every bracket is closed, apart from a `<` or `>` that stands as an operator. */
function isBalanced(text: string, tokens: readonly Token[]): boolean {
  const expected: string[] = []
  for (const [at, { text: sign, kind }] of tokens.entries()) {
    const closesArguments = sign === '>' && expected.at(-1) === '>'
    if (!closesArguments && binaryAt(text, tokens, at)) continue
    if (kind === SyntaxKind.TemplateHead) expected.push('`')
    else if (Object.hasOwn(CLOSER, sign)) expected.push(CLOSER[sign] as string)
    else if ((kind === SyntaxKind.TemplateTail || /^[)\]}>]$/.test(sign)) && expected.pop() !== sign.at(-1))
      return false
  }
  return expected.length === 0
}

/** Whether a `?` follows one whole type and no `extends`, as in `C ? X : Y`. */
function isBareCondition(tokens: readonly Token[], at: number): boolean {
  if (tokens[at]?.text !== '?' || !endsOperand(tokens[at - 1]) || !startsOperand(tokens[at + 1])) return false
  let depth = 0
  for (const { text, kind } of tokens.slice(0, at).reverse()) {
    if (/^[)\]}>]$/.test(text) || kind === SyntaxKind.TemplateTail) depth++
    else if (Object.hasOwn(CLOSER, text) || kind === SyntaxKind.TemplateHead) depth--
    if (depth < 0) return text !== '{'
    if (depth === 0 && text === 'extends') return false
    if (depth === 0 && /^[=?:,]$/.test(text)) return true
  }
  return false
}
