import { lexer, type MarkedToken, type Token, type Tokens } from 'marked'
import stringWidth from 'string-width'
import wrapAnsi from 'wrap-ansi'
import { printable } from '../core/base/words.ts'
import { type Colors, spaced, type TextStyle } from '../core/report/style.ts'

type Look = Pick<TextStyle, 'colors' | 'width'>

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'", nbsp: ' ' }))
/** Only these are markup. Anything else in angle brackets is more likely a type argument. */
const HTML = /<!--[\s\S]*?-->|<\/?(?:a|b|br|code|details|div|em|h\d|i|img|kbd|p|span|strong|su[bp]|summary)\b[^>]*>/g
const CODE_PARTS =
  /(\/\/.*)|('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`[^`]*`)|\b(?:as|const|declare|export|extends|function|import|in|infer|interface|keyof|readonly|return|type|typeof)\b(?!\??:)/g

/** Markdown as lines for a terminal. Prose is wrapped; code is not, so that it can be copied. */
export function markdownLines(markdown: string, look: Look): string[] {
  return blocks(lexer(printable(markdown)), look)
}

/** TypeScript, indented and coloured. */
export function codeLines(code: string, { colors, width }: Look): string[] {
  const paint = (part: string, comment?: string, text?: string): string =>
    comment ? colors.dim(part) : text ? colors.yellow(part) : colors.magenta(part)
  return printable(code.trimEnd())
    .replaceAll('\t', '  ')
    .split('\n')
    .flatMap((line) => (line.length + 2 > width ? line.replace(/(?<=\S) (?=\/\/ =>)/, '\n  ').split('\n') : [line]))
    .map((line) => (line ? `  ${line.replace(CODE_PARTS, paint)}` : ''))
}

/** Wraps text that may be coloured, or hold wide characters. */
export function proseLines(text: string, width: number): string[] {
  return text.trim() === '' ? [] : wrapAnsi(text.trim(), Math.max(width, 10), { hard: true }).split('\n')
}

function blocks(tokens: readonly Token[], look: Look): string[] {
  return spaced(tokens.map((token) => block(token as MarkedToken, look)))
}

function block(token: MarkedToken, look: Look): string[] {
  const { colors, width } = look
  switch (token.type) {
    case 'heading':
      return proseLines(inline(token.tokens, colors), width).map(colors.bold)
    case 'code':
      return codeLines(token.text, look)
    case 'blockquote':
      return blocks(token.tokens, { colors, width: width - 2 }).map((line) => `${colors.dim('│')} ${line}`)
    case 'list':
      return token.items.flatMap((item, at) =>
        listItem(item, token.ordered ? `${Number(token.start) + at}.` : '•', look),
      )
    case 'table':
      return table(token, look)
    case 'hr':
      return [colors.dim('─'.repeat(width))]
    case 'space':
    case 'def':
      return []
    default:
      return proseLines(inline([token], colors), width)
  }
}

function listItem(item: Tokens.ListItem, bullet: string, { colors, width }: Look): string[] {
  const inner = { colors, width: width - bullet.length - 1 }
  return item.tokens
    .flatMap((token) => block(token as MarkedToken, inner))
    .map((line, at) => `${at === 0 ? bullet : ' '.repeat(bullet.length)} ${line}`.trimEnd())
}

/** A table that is too wide for columns becomes a record for each row. */
function table(token: Tokens.Table, { colors, width }: Look): string[] {
  const header = token.header.map((cell) => colors.bold(inline(cell.tokens, colors)))
  const rows = token.rows.map((row) => row.map((cell) => inline(cell.tokens, colors)))
  const widths = header.map((_, at) => Math.max(...[header, ...rows].map((row) => stringWidth(row[at] ?? ''))))
  if (widths.reduce((sum, one) => sum + one + 2, -2) > width) {
    return spaced(rows.map((row) => row.flatMap((cell, at) => proseLines(`${header[at]}: ${cell}`, width))))
  }
  const pad = (cell: string, at: number): string => cell + ' '.repeat((widths[at] ?? 0) - stringWidth(cell))
  const rule = widths.map((one) => colors.dim('─'.repeat(one)))
  return [header, rule, ...rows].map((row) => row.map(pad).join('  ').trimEnd())
}

function inline(tokens: readonly Token[], colors: Colors): string {
  return tokens.map((token) => span(token as MarkedToken, colors)).join('')
}

function span(token: MarkedToken, colors: Colors): string {
  switch (token.type) {
    case 'codespan':
      return colors.isColorSupported ? colors.cyan(printable(token.text)) : `\`${printable(token.text)}\``
    case 'strong':
      return colors.bold(inline(token.tokens, colors))
    case 'em':
      return colors.italic(inline(token.tokens, colors))
    case 'link': {
      const label = inline(token.tokens, colors)
      const isWeb = /^https?:/.test(token.href) && token.href !== label
      return isWeb ? `${label} ${colors.dim(`(${printable(token.href)})`)}` : label
    }
    case 'br':
      return '\n'
    case 'html':
      return words(token.text.replace(HTML, ''))
    default:
      if ('tokens' in token && token.tokens) return inline(token.tokens, colors)
      return words('text' in token ? token.text : token.raw)
  }
}

function words(text: string): string {
  return printable(text.replace(/\s+/g, ' ').replace(/&(#39|[a-z]+);/g, (whole, name) => ENTITIES.get(name) ?? whole))
}
