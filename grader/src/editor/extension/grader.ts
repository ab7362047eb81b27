import { existsSync } from 'node:fs'
import { join } from 'node:path'
import * as vscode from 'vscode'
import { LanguageClient, State } from 'vscode-languageclient/node'
import type { Course } from './course.ts'
import {
  CHALLENGE,
  COURSE,
  type CommandName,
  type Commands,
  type InitializationOptions,
  type Target,
} from './protocol.ts'

/** The folder of the typedrill that built this extension. The build puts it in. */
declare const BUILT_BY: string

/** The language server's process. It is started when it is first needed, and never in a folder that is not trusted. */
export class Grader {
  readonly #course: Course
  #output: vscode.LogOutputChannel | undefined
  #client: Promise<LanguageClient> | undefined

  constructor(course: Course) {
    this.#course = course
  }

  async start(): Promise<LanguageClient> {
    if (!vscode.workspace.isTrusted) throw new Error('Trust this folder first. Until then, typedrill runs nothing.')
    this.#client ??= this.#launch()
    return this.#client
  }

  async ask<Name extends CommandName>(command: Name, target: Target): Promise<Commands[Name]> {
    return (await this.start()).sendRequest('workspace/executeCommand', { command, arguments: [target] })
  }

  async stop(): Promise<void> {
    const client = await this.#client?.catch(() => undefined)
    this.#client = undefined
    if (client?.isRunning()) await client.stop()
  }

  async #launch(): Promise<LanguageClient> {
    // `npm run code` hands its own settings on to the editor that it starts.
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/.test(name)))
    this.#output ??= vscode.window.createOutputChannel('typedrill', { log: true })
    const client = new LanguageClient(
      'typedrill',
      // VS Code's own Node, which is there even when the user's is not on its PATH.
      { command: process.execPath, args: [launcher(), 'lsp'], options: { env: { ...env, ELECTRON_RUN_AS_NODE: '1' } } },
      {
        documentSelector: ['typescript', 'typescriptreact'].map((language) => ({ scheme: 'file', language })),
        initializationOptions: { hasOwnViews: true } satisfies InitializationOptions,
        outputChannel: this.#output,
      },
    )
    client.onNotification(COURSE, (course) => this.#course.set(course))
    client.onNotification(CHALLENGE, (challenge) => this.#course.update(challenge))
    client.onDidChangeState(({ newState }) => newState === State.Stopped && this.#course.clear())
    await client.start()
    return client
  }
}

/** An open folder's own grader gives the verdicts of its `npm start`, so it comes first if it has a language server. */
export function launcher(): string {
  const folders = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath)
  const own = folders
    .flatMap((dir) => [dir, join(dir, '.grader')])
    .find((dir) => existsSync(join(dir, 'grader', 'src', 'editor', 'extension', 'protocol.ts')))
  if (own) return join(own, 'grader', 'bin', 'start.js')
  const home = vscode.workspace.getConfiguration('typedrill').get<string>('path') || BUILT_BY
  const found = ['grader/bin/typedrill.js', 'grader/bin/start.js', '.grader/start.js']
    .map((path) => join(home, path))
    .find(existsSync)
  if (!found) throw new Error(`There is no typedrill in ${home}. Give its folder in the setting typedrill.path.`)
  return found
}
