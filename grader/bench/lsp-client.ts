// An editor's side of the protocol, for the benchmark and the tests.
import { type ChildProcess, spawn } from 'node:child_process'
import { EventEmitter, once } from 'node:events'
import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import {
  createProtocolConnection,
  type Diagnostic,
  type ProtocolConnection,
  type PublishDiagnosticsParams,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node'
import { TYPEDRILL } from './measure.ts'

export interface ClientOptions {
  /** Node's arguments. */
  args?: string[]
  env?: NodeJS.ProcessEnv
  capabilities?: object
  initializationOptions?: object
}

export class LspClient {
  readonly child: ChildProcess
  /** All that the server has sent of its own accord. */
  readonly heard: { method: string; params: unknown }[] = []
  readonly #connection: ProtocolConnection
  readonly #events = new EventEmitter()
  readonly #versions = new Map<string, number>()
  readonly #published = new Map<string, PublishDiagnosticsParams>()

  static async start(root: string, options: ClientOptions = {}): Promise<LspClient> {
    const { capabilities = {}, initializationOptions } = options
    const client = new LspClient(root, options)
    await client.request('initialize', { processId: null, rootUri: uriOf(root), capabilities, initializationOptions })
    await client.#connection.sendNotification('initialized', {})
    return client
  }

  private constructor(root: string, { args = [TYPEDRILL, 'lsp'], env = process.env }: ClientOptions) {
    const child = spawn(process.execPath, args, { cwd: root, env, stdio: ['pipe', 'pipe', 'inherit'] })
    this.child = child
    this.#connection = createProtocolConnection(
      new StreamMessageReader(child.stdout),
      new StreamMessageWriter(child.stdin),
    )
    const hear = (method: string, params: unknown): object => {
      this.heard.push({ method, params })
      const published = params as PublishDiagnosticsParams
      if (method === 'textDocument/publishDiagnostics') this.#published.set(published.uri, published)
      this.#events.emit('message')
      return { success: true }
    }
    // The library types a handler of every method only on the connection beneath this one.
    const { onNotification, onRequest } = this.#connection as unknown as Record<string, (handler: unknown) => void>
    for (const listen of [onNotification, onRequest]) listen?.(hear)
    this.#connection.listen()
  }

  request<Result>(method: string, params?: object): Promise<Result> {
    return params ? this.#connection.sendRequest(method, params) : this.#connection.sendRequest(method)
  }

  /** Opens the file, or replaces its text. Nothing is saved. */
  async type(path: string, text = readFileSync(path, 'utf8')): Promise<void> {
    const uri = uriOf(path)
    const version = (this.#versions.get(uri) ?? 0) + 1
    this.#versions.set(uri, version)
    const opened = { textDocument: { uri, version, text, languageId: 'typescript' } }
    const changed = { textDocument: { uri, version }, contentChanges: [{ text }] }
    await (version === 1
      ? this.#connection.sendNotification('textDocument/didOpen', opened)
      : this.#connection.sendNotification('textDocument/didChange', changed))
  }

  async closeFile(path: string): Promise<void> {
    this.#versions.delete(uriOf(path))
    await this.#connection.sendNotification('textDocument/didClose', { textDocument: { uri: uriOf(path) } })
  }

  async until<Value>(find: () => Value | undefined | false): Promise<Value> {
    for (;;) {
      const value = find()
      if (value) return value
      await once(this.#events, 'message')
    }
  }

  /** The diagnostics of the file's present text, once they are as wanted. */
  diagnostics(path: string, isWanted: (found: Diagnostic[]) => boolean = () => true): Promise<Diagnostic[]> {
    const uri = uriOf(path)
    return this.until(() => {
      const last = this.#published.get(uri)
      return (
        last !== undefined && last.version === this.#versions.get(uri) && isWanted(last.diagnostics) && last.diagnostics
      )
    })
  }

  /** Gives the server's exit code. */
  async stop(): Promise<number | null> {
    if (this.child.exitCode === null) {
      const ended = once(this.child, 'exit')
      await this.request('shutdown')
      await this.#connection.sendNotification('exit')
      await ended
    }
    this.#connection.dispose()
    return this.child.exitCode
  }
}

export function uriOf(path: string): string {
  return pathToFileURL(path).href
}
