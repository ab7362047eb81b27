// The task, its hints or its solution, beside the template.
import { randomUUID } from 'node:crypto'
import { Marked } from 'marked'
import * as vscode from 'vscode'
import type { Page } from './protocol.ts'

export class PagePanel {
  readonly #home: vscode.Uri
  #panel: vscode.WebviewPanel | undefined
  #latest: Page | undefined

  constructor(home: vscode.Uri) {
    this.#home = home
  }

  /** The template whose page is shown. */
  get uri(): string | undefined {
    return this.#panel && this.#latest?.uri
  }

  /** Without `reveal`, a page that is behind another tab stays there. */
  async show(page: Page, { reveal = true, toEnd = false } = {}): Promise<void> {
    this.#latest = page
    const body = await htmlOf(page.markdown)
    if (this.#latest !== page) return
    if (reveal) this.#panel?.reveal(undefined, true)
    const panel = this.#panel ?? this.#create()
    const { webview } = panel
    const nonce = randomUUID()
    const scroll = `<script nonce="${nonce}">onload = () => [...document.querySelectorAll('h2')].at(-1).scrollIntoView()</script>`
    panel.title = page.title
    webview.html = `<!doctype html><html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'">
<link rel="stylesheet" href="${webview.asWebviewUri(vscode.Uri.joinPath(this.#home, 'page.css'))}">
</head><body>${body}${toEnd ? scroll : ''}</body></html>`
  }

  #create(): vscode.WebviewPanel {
    const place = { viewColumn: vscode.ViewColumn.Two, preserveFocus: true }
    const options = { enableScripts: true, localResourceRoots: [this.#home] }
    this.#panel = vscode.window.createWebviewPanel('typedrill.page', 'Task', place, options)
    this.#panel.onDidDispose(() => {
      this.#panel = undefined
    })
    return this.#panel
  }
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)
}

/** A README's own tags and images are shown as text, and only its links to the web are links. */
async function htmlOf(markdown: string): Promise<string> {
  const blocks = new Map<object, string>()
  const marked = new Marked({
    async: true,
    walkTokens: async (token) => {
      if (token.type === 'code') blocks.set(token, await highlighted(token.text))
      // Text between tags is otherwise taken to be safe already.
      if (token.type === 'text') token.escaped = false
    },
    renderer: {
      code: (token) => blocks.get(token) ?? '',
      html: ({ text }) => escaped(text),
      image: ({ text }) => escaped(text),
      link({ href, tokens }) {
        const label = this.parser.parseInline(tokens)
        return /^https?:\/\//i.test(href) ? `<a href="${escaped(href)}">${label}</a>` : label
      },
    },
  })
  return marked.parse(markdown)
}

/** By VS Code's own Markdown, which is given nothing but a fence that the code cannot close. */
async function highlighted(code: string): Promise<string> {
  const fence = '`'.repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length)) + 1)
  try {
    return await vscode.commands.executeCommand<string>('markdown.api.render', `${fence}ts\n${code}\n${fence}`)
  } catch {
    return `<pre><code>${escaped(code)}</code></pre>`
  }
}
