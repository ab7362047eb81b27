import { posix } from 'node:path'
import { marked } from 'marked'

/** A link, a picture or a link's definition that points at a file. */
export interface LocalLink {
  source: string
  /** What is left of it without its target. */
  words: string
  /** From the root of the suite. */
  target: string
}

export function localLinks(page: string, markdown: string): LocalLink[] {
  const links: LocalLink[] = []
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type !== 'link' && token.type !== 'image' && token.type !== 'def') return
    if (/^([a-z][a-z\d+.-]*:|\/\/|#)/i.test(token.href)) return
    const path = decoded(token.href.replace(/[#?].*/, ''))
    const target = posix.join(path.startsWith('/') ? '.' : posix.dirname(page), path).replace(/\/$/, '')
    links.push({ source: token.raw, words: 'text' in token ? token.text : '', target })
  })
  return links
}

/** The page with each link to something that is not among `paths` turned into plain words. */
export function withoutDanglingLinks(page: string, markdown: string, paths: readonly string[]): string {
  const exists = (target: string): boolean =>
    target === '.' || paths.some((path) => path === target || path.startsWith(`${target}/`))
  // The longest go first, since `[name]` is also the start of `[name]: target`.
  return localLinks(page, markdown)
    .filter(({ target }) => !exists(target))
    .sort((a, b) => b.source.length - a.source.length)
    .reduce((text, { source, words }) => text.replaceAll(source, () => words), markdown)
}

function decoded(href: string): string {
  try {
    return decodeURIComponent(href)
  } catch {
    return href
  }
}
