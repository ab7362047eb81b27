import { SyntaxKind } from 'typescript/ast'
import { createScanner, type Scanner } from 'typescript/ast/scanner'

export interface Token {
  kind: SyntaxKind
  start: number
  text: string
  /** A string's content, whichever quotes it has. */
  value: string
  /** What stands between it and the token before. */
  gap: 'none' | 'space' | 'line'
}

let scanner: Scanner | undefined

/** Splits code into tokens with no compiler process, leaving out comments and spacing. `isLast` can end it early. */
export function tokensOf(code: string, isLast?: (token: Token) => boolean): Token[] {
  scanner ??= createScanner(true)
  scanner.setText(code)
  const tokens: Token[] = []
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
    tokens.push({
      kind,
      start: scanner.getTokenStart(),
      text,
      value,
      gap: scanner.hasPrecedingLineBreak() ? 'line' : isSpaced ? 'space' : 'none',
    })
    if (text === '' || isLast?.(tokens.at(-1) as Token)) break
  }
  return tokens
}

const CLOSERS = new Set([')', ']', '}', '>'])
const OPENERS = new Set(['(', '[', '{', '<'])

/** The same for two files that differ only in what a formatter changes: comments, spacing, quotes and separators. */
export function normalizedTokens(code: string): string {
  const tokens = tokensOf(code).filter(({ text }) => text !== ';')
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

/** Whether brackets nest deeper than the limit. */
export function nestsDeeperThan(code: string, limit: number): boolean {
  if ((code.match(/[([{<]/g)?.length ?? 0) <= limit) return false
  const open: string[] = []
  for (const { kind, text } of tokensOf(code)) {
    if (OPENERS.has(text) || kind === SyntaxKind.TemplateHead) open.push(text)
    else if (text === '<<') open.push('<', '<')
    else if (text === '>' && open.at(-1) === '<') open.pop()
    else if (text !== '>' && (CLOSERS.has(text) || text === ';' || kind === SyntaxKind.TemplateTail)) {
      // A `<` that is still open here was a comparison.
      while (open.at(-1) === '<') open.pop()
      if (text !== ';') open.pop()
    }
    if (open.length > limit) return true
  }
  return false
}

/** The tokens, and the places of those that stand outside any brackets. */
export function outermost(code: string): { tokens: Token[]; places: number[] } {
  const tokens = tokensOf(code)
  const places: number[] = []
  let depth = 0
  for (const [at, { text }] of tokens.entries()) {
    if (depth === 0) places.push(at)
    if (text === '{' || text === '(' || text === '[') depth++
    if (text === '}' || text === ')' || text === ']') depth = Math.max(0, depth - 1)
  }
  return { tokens, places }
}

/** Whether code has an import or export of its own, and so declares nothing globally. */
export function isModule(code: string): boolean {
  const { tokens, places } = outermost(code)
  return places.some((at) => /^export |^import [^(.]/.test(`${tokens[at]?.text} ${tokens[at + 1]?.text}`))
}

/** The names that code declares or lists for export at its top level, found with no compiler process. */
export function topLevelNames(code: string): { name: string; isExported: boolean }[] {
  const { tokens, places } = outermost(code)
  return places.flatMap((at) => {
    const word = (offset: number): string => tokens[at + offset]?.text ?? ''
    if (word(0) === '{' && (word(-1) === 'export' || (word(-1) === 'type' && word(-2) === 'export'))) {
      const length = tokens.slice(at).findIndex(({ text }) => text === '}')
      const listed = tokens
        .slice(at + 1, at + length)
        .filter(({ text }, index) => text !== ',' && /^[,}]$/.test(word(index + 2)))
      return listed.map(({ text }) => ({ name: text, isExported: true }))
    }
    const declares = /^(type|interface|class|enum|namespace|function|const|let|var)$/.test(word(0))
    const isName = /^[\p{ID_Start}_$]/u.test(word(1)) && word(1) !== 'enum'
    if (!declares || !isName || /^(import|as|[<,.])$/.test(word(-1))) return []
    const hasModifier = /^(declare|async|abstract|const)$/.test(word(-1)) && word(-2) !== 'as'
    return [{ name: word(1), isExported: word(hasModifier ? -2 : -1) === 'export' }]
  })
}

/** Each name once, though overloads declare one several times. */
export function exportedNames(code: string): string[] {
  return [...new Set(topLevelNames(code).flatMap(({ name, isExported }) => (isExported ? [name] : [])))]
}
