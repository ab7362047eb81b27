// The language server: each message of the protocol, and what answers it.
import {
  type CancellationToken,
  type ClientCapabilities,
  createConnection,
  LSPErrorCodes,
  ResponseError,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { errorMessage } from '../../core/base/errors.ts'
import { escapeControls } from '../../core/base/words.ts'
import { isTypeScriptFile } from '../../runner/trace-project.ts'
import { CHALLENGE, COURSE, type CommandName, type InitializationOptions, type Target } from '../extension/protocol.ts'
import type { EditorChallenge } from './challenge.ts'
import { commandsOn } from './commands.ts'
import { Courses, type CoursesOptions, pathOf } from './courses.ts'
import { challengeOffers, lensesOf, repliesOf, traceOffer } from './offers.ts'
import { OpenFiles } from './open-files.ts'
import { showersFor } from './show.ts'

/** Serves on standard input and output, and ends the process when the editor leaves. */
export function serve(options: CoursesOptions): void {
  const connection = createConnection(process.stdin, process.stdout)
  const documents = new TextDocuments(TextDocument)
  let client: ClientCapabilities = {}
  let hasOwnViews = false
  let showers = showersFor(connection, false)
  const log = (error: unknown): void => connection.console.warn(escapeControls(errorMessage(error)))

  const refresh = (): void => {
    if (client.workspace?.codeLens?.refreshSupport) connection.sendRequest('workspace/codeLens/refresh').catch(log)
    if (client.workspace?.inlayHint?.refreshSupport) connection.languages.inlayHint.refresh().catch(log)
  }
  const tell = async (challenge: EditorChallenge): Promise<void> => {
    const { standing, open, isExplained } = challenge
    await files.publish(challenge)
    if (open.size > 0 && isExplained) refresh()
    if (!hasOwnViews || challenge.state.status === 'checking') return
    const state = open.size > 0 ? await challenge.stateWithCases() : challenge.state
    if (challenge.standing === standing) await connection.sendNotification(CHALLENGE, state)
  }
  const courses = new Courses(options, {
    onCourse: (course) => {
      files.lookAgain()
      if (hasOwnViews) void connection.sendNotification(COURSE, course)
    },
    onChange: (challenge) => void tell(challenge).catch(log),
    onFault: log,
  })
  const files = new OpenFiles(connection, documents, courses)
  const commands = commandsOn(courses, (uri) => documents.get(uri)?.getText(), options)

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri, initializationOptions }) => {
    client = capabilities
    hasOwnViews = (initializationOptions as InitializationOptions | undefined)?.hasOwnViews === true
    showers = showersFor(connection, client.window?.showDocument?.support === true)
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? [rootUri ?? '']
    courses.folders = uris.flatMap((uri) => pathOf(uri) ?? [])
    return {
      serverInfo: { name: 'typedrill' },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
        hoverProvider: true,
        codeLensProvider: {},
        inlayHintProvider: true,
        // A client with views has menus for these, and commands of the same names.
        ...(hasOwnViews
          ? {}
          : { codeActionProvider: true, executeCommandProvider: { commands: Object.keys(commands) } }),
      },
    }
  })
  connection.onInitialized(() => void (hasOwnViews && courses.openFolders()))
  connection.onShutdown(() => courses.close())
  documents.onDidChangeContent(({ document }) => files.update(document.uri))
  documents.onDidClose(({ document }) => files.update(document.uri))

  connection.onHover(async ({ textDocument, position }, token) => {
    const file = await files.at(textDocument.uri)
    // A fault in the suite is in the diagnostics already.
    return (await file?.challenge.hover(file.part, position, signalOf(token)).catch(log))?.hover ?? null
  })
  connection.onCodeLens(async ({ textDocument }) => {
    const file = await files.at(textDocument.uri)
    await file?.challenge.settled()
    return file ? lensesOf(file.challenge, file.part, file.allowsHints) : []
  })
  connection.languages.inlayHint.on(async ({ textDocument, range }) => {
    const file = await files.at(textDocument.uri)
    if (file?.part !== 'answer' || !file.challenge.text.includes('^?')) return []
    await file.challenge.settled()
    if (file.challenge.result?.status === 'unattempted') await file.challenge.explained()
    return repliesOf(file.challenge).filter(
      ({ position: { line } }) => range.start.line <= line && line <= range.end.line,
    )
  })
  connection.onCodeAction(async ({ textDocument: { uri }, range }) => {
    const file = await files.at(uri)
    if (!file) return isTypeScriptFile(pathOf(uri) ?? '') ? [traceOffer(uri, range.start)] : []
    await file.challenge.settled()
    return [...challengeOffers(file.challenge, file.allowsHints), traceOffer(uri, range.start)]
  })
  connection.onExecuteCommand(async ({ command, arguments: [given] = [] }, token) => {
    if (!Object.hasOwn(commands, command)) return failure(`There is no command "${command}".`)
    const name = command as CommandName
    const target: Target = typeof given === 'string' ? { uri: given } : (given ?? {})
    try {
      await files.at(target.uri ?? '')
      const result = await commands[name](target, signalOf(token))
      if (!hasOwnViews) showers[name](result as never)
      if (name === 'typedrill.hint') refresh()
      return result
    } catch (error) {
      return failure(errorMessage(error))
    }
  })

  documents.listen(connection)
  connection.listen()
}

function failure(message: string): ResponseError<void> {
  return new ResponseError(LSPErrorCodes.RequestFailed, escapeControls(message))
}

function signalOf(token: CancellationToken): AbortSignal {
  const controller = new AbortController()
  token.onCancellationRequested(() => controller.abort())
  return controller.signal
}
