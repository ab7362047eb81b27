import { blankOut } from '../core/inspect/spans.ts'
import { topLevelNames } from '../core/inspect/tokens.ts'
import type { Span } from '../core/model/program.ts'

const FENCED = /^([ \t]*(`{3,}|~{3,})[ \t]*(\w*).*\r?\n)([\s\S]*?)^[ \t]*\2/gm
const LANGUAGE = /^(tsx?|typescript|js|javascript|)$/i

export function isMarkdown(path: string): boolean {
  return /\.md$/i.test(path)
}

/**
 * The declarations in a Markdown file's code blocks. Every offset stays the same. Notes work towards their answer,
 * so a block is left out if a later one declares one of its generic types again.
 */
export function codeIn(markdown: string): string {
  const blocks = [...markdown.matchAll(FENCED)].flatMap(
    ({ index, 1: opening = '', 3: language = '', 4: code = '' }) => {
      const start = index + opening.length
      const names = topLevelNames(code).map(({ name }) => name)
      const isCode = LANGUAGE.test(language) && (names.length > 0 || /^import /m.test(code))
      const generics = [...code.matchAll(/\b(?:type|interface) ([\w$]+)\s*</g)].map(([, name = '']) => name)
      return isCode
        ? [{ start, end: start + code.length, generics: generics.filter((one) => names.includes(one)) }]
        : []
    },
  )
  const lastWith = new Map(blocks.flatMap((block) => block.generics.map((name) => [name, block] as const)))
  const kept = blocks.filter((block) => block.generics.every((name) => lastWith.get(name) === block))
  const between: Span[] = [...kept, { start: markdown.length }].map(({ start }, at) => ({
    start: kept[at - 1]?.end ?? 0,
    end: start,
  }))
  return blankOut(markdown, between)
}
