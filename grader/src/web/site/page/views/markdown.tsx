// A README may be anyone's. Its tokens become a few plain elements, and no text of it is ever parsed as HTML.
import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked'
import { type ComponentChildren, h, type JSX } from 'preact'
import { useMemo } from 'preact/hooks'
import { challenges, manifest } from '../state/course.ts'
import { hashOf } from '../state/link.ts'
import { CodeBlock } from './code.tsx'

interface Page {
  /** The folder in the suite that its links start from. */
  folder: string
  pictures: Record<string, string>
}

export function Markdown({ text, folder, pictures }: Page & { text: string }): JSX.Element {
  const content = useMemo(() => nodesOf(Lexer.lex(text), { folder, pictures }), [text, folder, pictures])
  return <div class="prose">{content}</div>
}

function nodesOf(tokens: readonly Token[], page: Page): ComponentChildren[] {
  return tokens.map((token) => nodeOf(token as MarkedToken, page))
}

function nodeOf(token: MarkedToken, page: Page): ComponentChildren {
  const inner = 'tokens' in token && token.tokens ? nodesOf(token.tokens, page) : undefined
  switch (token.type) {
    case 'heading':
      // The page's own first heading is the challenge's title.
      return h(`h${Math.max(2, token.depth)}`, { class: token.depth === 1 ? 'title' : '' }, inner)
    case 'paragraph':
      return <p>{inner}</p>
    case 'blockquote':
    case 'strong':
    case 'em':
    case 'del':
      return h(token.type, null, inner)
    case 'hr':
    case 'br':
      return h(token.type, null)
    case 'code':
      return /^(ts|typescript|js|javascript)?$/.test(token.lang ?? '') ? (
        <CodeBlock text={token.text} />
      ) : (
        <pre>{token.text}</pre>
      )
    case 'codespan':
      return <code>{token.text}</code>
    case 'list': {
      const items = token.items.map((item) => <li>{nodesOf(item.tokens, page)}</li>)
      return token.ordered ? <ol start={Number(token.start)}>{items}</ol> : <ul>{items}</ul>
    }
    case 'table':
      return tableOf(token, page)
    case 'link':
      return linkOf(token.href, inner, page)
    case 'image': {
      const path = pathOf(token.href, page) ?? ''
      // A picture from elsewhere would be a request to another host.
      if (!Object.hasOwn(page.pictures, path)) return linkOf(token.href, token.text || token.href, page)
      return <img src={page.pictures[path]} alt={token.text} />
    }
    case 'html':
      return token.text.replace(/<!--[\s\S]*?-->/g, '')
    case 'space':
    case 'def':
      return null
    case 'text':
      return inner ?? withoutEntities(token.text)
    default:
      return inner ?? ('text' in token ? token.text : token.raw)
  }
}

function tableOf({ header, rows }: Tokens.Table, page: Page): JSX.Element {
  const row = (cells: Tokens.TableCell[], name: 'th' | 'td'): JSX.Element => (
    <tr>{cells.map((cell) => h(cell.text === '' ? 'td' : name, null, nodesOf(cell.tokens, page)))}</tr>
  )
  return (
    <table>
      <thead>{row(header, 'th')}</thead>
      <tbody>{rows.map((cells) => row(cells, 'td'))}</tbody>
    </table>
  )
}

/** A link leads to the web, a challenge or a lesson. Any other is left as its words. */
function linkOf(href: string, words: ComponentChildren, page: Page): ComponentChildren {
  if (/^https?:\/\//i.test(href)) {
    return (
      <a href={href} target="_blank" rel="noopener noreferrer">
        {words}
      </a>
    )
  }
  const folder = pathOf(href, page)?.replace(/\/(README\.md|template\.ts)?$/, '')
  const target = [...challenges, ...manifest.tracks].find((one) => one.folder === folder)
  return target ? <a href={hashOf({ id: target.id })}>{words}</a> : words
}

function pathOf(href: string, { folder }: Page): string | undefined {
  try {
    const { protocol, pathname } = new URL(href, `suite:/${folder.split('/').map(encodeURIComponent).join('/')}/`)
    return protocol === 'suite:' && !href.startsWith('#') ? decodeURIComponent(pathname.slice(1)) : undefined
  } catch {
    return undefined
  }
}

function withoutEntities(text: string): string {
  return text.replace(
    /&#?\w+;/g,
    (entity) => new DOMParser().parseFromString(`<p>${entity}`, 'text/html').body.textContent,
  )
}
