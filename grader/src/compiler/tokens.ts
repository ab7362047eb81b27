import { SyntaxKind } from 'typescript/ast'
import { createScanner } from 'typescript/ast/scanner'

interface Token {
  kind: SyntaxKind
  text: string
  /** A string's content, whichever quotes it has. */
  value: string
  /** What stands between it and the token before. */
  gap: 'none' | 'space' | 'line'
}

/** Splits code into tokens with no compiler process, leaving out comments and spacing. */
function* tokensOf(code: string): Generator<Token> {
  const scanner = createScanner(true, undefined, code)
  const braces: SyntaxKind[] = []
  for (let kind = scanner.scan(); kind !== SyntaxKind.EndOfFile; kind = scanner.scan()) {
    if (kind === SyntaxKind.CloseBraceToken && braces.pop() === SyntaxKind.TemplateHead) {
      kind = scanner.reScanTemplateToken(false)
    }
    if (kind === SyntaxKind.OpenBraceToken) braces.push(kind)
    if (kind === SyntaxKind.TemplateHead || kind === SyntaxKind.TemplateMiddle) braces.push(SyntaxKind.TemplateHead)
    const text = scanner.getTokenText()
    const value = kind === SyntaxKind.StringLiteral ? JSON.stringify(scanner.getTokenValue()) : text
    const isSpaced = scanner.getTokenStart() > scanner.getTokenFullStart()
    yield { kind, text, value, gap: scanner.hasPrecedingLineBreak() ? 'line' : isSpaced ? 'space' : 'none' }
    if (text === '') return
  }
}

const CLOSERS = new Set([')', ']', '}', '>'])
const OPENERS = new Set(['(', '[', '{', '<'])

/** The same for two files that differ only in what a formatter changes: comments, spacing, quotes and separators. */
export function essenceOf(code: string): string {
  const tokens = [...tokensOf(code)].filter(({ text }) => text !== ';')
  const kept = tokens.filter(({ text }, at) => text !== ',' || !CLOSERS.has(tokens[at + 1]?.text ?? ''))
  // The scanner takes conflict markers for comments, but a file that has them is not the starter.
  const markers = code.match(/^<{7} /gm) ?? []
  return [...kept.map(({ value }) => value), ...markers].join(' ')
}

/** Code on one line, without its comments. */
export function oneLine(code: string): string {
  if (!/\n|\/[/*]/.test(code)) return code
  let line = ''
  let previous = ''
  for (const { text, gap } of tokensOf(code)) {
    if (gap === 'line' && CLOSERS.has(text) && previous === ',') line = line.slice(0, -1)
    const hugs = /^[([<]$/.test(previous) || /^[)\]>]$/.test(text)
    const endsMember = !/^[{,;:=|&?]$|^=>$/.test(previous) && !/^[}|&?:.]$|^extends$/.test(text)
    if (line && gap === 'space') line += ' '
    if (line && gap === 'line' && !hugs) line += endsMember ? '; ' : ' '
    line += text
    previous = text
  }
  return line
}

/** How deeply brackets nest. */
export function nestingOf(code: string): number {
  const open: string[] = []
  let deepest = 0
  for (const { kind, text } of tokensOf(code)) {
    if (OPENERS.has(text) || kind === SyntaxKind.TemplateHead) open.push(text)
    else if (text === '<<') open.push('<', '<')
    else if (text === '>' && open.at(-1) === '<') open.pop()
    else if (text !== '>' && (CLOSERS.has(text) || text === ';' || kind === SyntaxKind.TemplateTail)) {
      // A `<` that is still open here was a comparison.
      while (open.at(-1) === '<') open.pop()
      if (text !== ';') open.pop()
    }
    deepest = Math.max(deepest, open.length)
  }
  return deepest
}

/** The names that code declares outside any braces, found with no compiler process. */
export function topLevelNames(code: string): { name: string; isExported: boolean }[] {
  const names: { name: string; isExported: boolean }[] = []
  const tokens = [...tokensOf(code)]
  let depth = 0
  for (const [at, { text }] of tokens.entries()) {
    const before = (steps: number): string => tokens[at - steps]?.text ?? ''
    if (
      text === '{' &&
      depth === 0 &&
      [before(1), `${before(2)} ${before(1)}`].some((words) => /^export( type)?$/.test(words))
    ) {
      const list = tokens.slice(at + 1, tokens.findIndex((token, index) => index > at && token.text === '}') + 1)
      const exported = list.filter((token, index) => token.text !== ',' && /^[,}]$/.test(list[index + 1]?.text ?? ''))
      names.push(...exported.map((token) => ({ name: token.text, isExported: true })))
    }
    if (text === '{') depth++
    if (text === '}') depth = Math.max(0, depth - 1)
    const name = tokens[at + 1]?.text ?? ''
    const declares = /^(type|interface|class|enum|namespace|function|const|let|var)$/.test(text)
    if (depth > 0 || !declares || !/^[\p{ID_Start}_$]/u.test(name) || /^(import|[<,(])$/.test(before(1))) continue
    const modifier = /^(declare|async|abstract)$/.test(before(1))
    names.push({ name, isExported: before(modifier ? 2 : 1) === 'export' })
  }
  return names
}
