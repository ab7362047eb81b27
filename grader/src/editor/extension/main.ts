// The VS Code extension. The language server does the work, and this shows it.
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import * as vscode from 'vscode'
import { commandsOf, showError } from './commands.ts'
import { Course } from './course.ts'
import { courseTree } from './course-tree.ts'
import { Grader } from './grader.ts'
import { PagePanel } from './page.ts'
import { showCases } from './testing.ts'
import { TraceView } from './trace-view.ts'

const COURSE_MARK = join('challenges', 'tsconfig.base.json')
const HAS_BEGUN = 'hasBegun'

let grader: Grader | undefined

export function activate(context: vscode.ExtensionContext): void {
  const course = new Course()
  const server = new Grader(course)
  grader = server
  const page = new PagePanel(context.extensionUri)
  const tree = courseTree(course)
  const commands = commandsOf({ course, grader: server, page, trace: new TraceView() })
  showCases(course, server, context.subscriptions)

  /** The task and the tree follow the challenge that is being edited. */
  const follow = async (opensPage = false): Promise<void> => {
    const challenge = course.at(vscode.window.activeTextEditor?.document.uri)
    if (!challenge) return
    if (tree.visible && tree.selection[0] !== challenge) tree.reveal(challenge).then(undefined, () => {})
    if (page.uri === undefined ? !opensPage : course.at(page.uri) === challenge) return
    await page.show(await server.ask('typedrill.task', { uri: challenge.uri }), { reveal: false })
  }
  /** The first time in a folder, the learner is taken to the course and to a challenge. */
  const begin = async (): Promise<void> => {
    if (context.workspaceState.get(HAS_BEGUN)) return follow(true)
    await context.workspaceState.update(HAS_BEGUN, true)
    const editor = vscode.window.activeTextEditor
    await vscode.commands.executeCommand('typedrill.course.focus')
    if (!editor) await commands['typedrill.next']?.()
    else await vscode.window.showTextDocument(editor.document, editor.viewColumn)
    await follow(true)
  }
  const startIfWanted = (): void => {
    const isCourse = vscode.workspace.workspaceFolders?.some(({ uri }) => existsSync(join(uri.fsPath, COURSE_MARK)))
    if (isCourse) void setContext('typedrill.hasChallenges', true)
    if (vscode.workspace.isTrusted && (isCourse || mayHaveCollection())) server.start().catch(showError)
  }

  course.onListed(async () => {
    void quietOwnTypeScript(course.files)
    await setContext('typedrill.files', course.files)
    await setContext('typedrill.hasQuestions', course.rootWithQuestions !== undefined)
    if (course.files.length === 0) return
    await setContext('typedrill.hasChallenges', true)
    await begin().catch(showError)
  })
  context.subscriptions.push(
    tree,
    tree.onDidChangeVisibility(() => follow().catch(showError)),
    ...Object.entries(commands).map(([name, run]) =>
      vscode.commands.registerCommand(name, (given) => run(given).catch(showError)),
    ),
    vscode.window.onDidChangeActiveTextEditor(() => follow().catch(showError)),
    vscode.workspace.onDidOpenTextDocument(({ languageId }) => languageId === 'typescript' && startIfWanted()),
    vscode.workspace.onDidGrantWorkspaceTrust(startIfWanted),
    vscode.workspace.onDidChangeWorkspaceFolders(() => server.stop().then(startIfWanted)),
  )
  startIfWanted()
}

export function deactivate(): Promise<void> | undefined {
  return grader?.stop()
}

function setContext(key: string, value: unknown): Thenable<unknown> {
  return vscode.commands.executeCommand('setContext', key, value)
}

/** Only a rough look, so that other projects get no process. The server decides what is a challenge. */
function mayHaveCollection(): boolean {
  const { workspaceFolders = [], textDocuments } = vscode.workspace
  const isNamed = (path: string): boolean => /type[\w-]*challenge|\d-(warm|easy|medium|hard|extreme)\b/i.test(path)
  return (
    workspaceFolders.some(
      ({ name, uri }) => isNamed(name) || existsSync(join(uri.fsPath, 'questions', '00004-easy-pick')),
    ) ||
    textDocuments
      .filter(({ languageId, uri }) => languageId === 'typescript' && uri.scheme === 'file')
      .some(
        (document) =>
          isNamed(document.fileName) ||
          existsSync(join(dirname(document.fileName), 'test-cases.ts')) ||
          document.getText().includes('@type-challenges/utils'),
      )
  )
}

/** Tells `plugin.cts` which files the grader speaks for. */
async function quietOwnTypeScript(files: string[]): Promise<void> {
  const typescript = await vscode.extensions.getExtension('vscode.typescript-language-features')?.activate()
  typescript?.getAPI?.(0)?.configurePlugin('typedrill-plugin', { files })
}
