import * as vscode from 'vscode'
import { type Course, pathOf } from './course.ts'
import { type Grader, launcher } from './grader.ts'
import type { PagePanel } from './page.ts'
import type { ChallengeState, Target } from './protocol.ts'
import type { TraceView } from './trace-view.ts'

export interface Parts {
  course: Course
  grader: Grader
  page: PagePanel
  trace: TraceView
}

/** A lens gives a target, the tree a challenge, an editor's menu its file, and the palette nothing. */
type Given = Target | vscode.Uri | undefined

/** A notification would make a link of `[words](command:…)`, which an answer or a file's name may hold. */
export function asText(message: string): string {
  return message.replaceAll('](', ']\u200b(')
}

export function showError(error: unknown): void {
  void vscode.window.showErrorMessage(asText(error instanceof Error ? error.message : String(error)))
}

export function commandsOf({
  course,
  grader,
  page,
  trace,
}: Parts): Record<string, (given?: Given) => Promise<unknown>> {
  const inHand = (given: Given): ChallengeState | undefined =>
    course.at(given instanceof vscode.Uri ? given : given?.uri) ??
    course.at(vscode.window.activeTextEditor?.document.uri) ??
    course.at(page.uri)
  const needed = async (given: Given): Promise<ChallengeState> => {
    await grader.start()
    const challenge = inHand(given)
    if (!challenge) throw new Error('Open a challenge first.')
    return challenge
  }
  const edit = (uri: string, viewColumn = vscode.ViewColumn.One): Thenable<vscode.TextEditor> =>
    vscode.window.showTextDocument(vscode.Uri.file(pathOf(uri)), { viewColumn })
  const open = async (uri: string): Promise<void> => {
    await edit(uri)
    await page.show(await grader.ask('typedrill.task', { uri }))
  }
  const showTrace = async (target: Target): Promise<void> => {
    const progress = { location: vscode.ProgressLocation.Window, title: 'Tracing' }
    await trace.show(await vscode.window.withProgress(progress, () => grader.ask('typedrill.trace', target)))
  }
  /** As a task, whose terminal stays open when the command has ended. */
  const runInTerminal = async (name: 'place' | 'drill'): Promise<void> => {
    await grader.start()
    const cwd = course.rootWithQuestions
    if (cwd === undefined) throw new Error('These challenges come without the solutions that questions are made from.')
    const run = new vscode.ProcessExecution('node', [launcher(), name, '--suite', cwd], { cwd })
    const task = new vscode.Task({ type: 'process' }, vscode.TaskScope.Workspace, name, 'typedrill', run, [])
    task.presentationOptions = { focus: true, clear: true, echo: false }
    await vscode.tasks.executeTask(task)
  }

  return {
    'typedrill.place': () => runInTerminal('place'),
    'typedrill.drill': () => runInTerminal('drill'),
    'typedrill.open': async (given) => open((await needed(given)).uri),
    'typedrill.task': async (given) =>
      page.show(await grader.ask('typedrill.task', { uri: (await needed(given)).uri })),
    'typedrill.hint': async (given) =>
      page.show(await grader.ask('typedrill.hint', { uri: (await needed(given)).uri }), { toEnd: true }),
    'typedrill.lesson': async (given) =>
      page.show(await grader.ask('typedrill.lesson', { uri: (await needed(given)).uri })),
    'typedrill.cases': async (given) => {
      const { uri, casesUri } = await needed(given)
      await edit(casesUri, uri === casesUri ? vscode.ViewColumn.One : vscode.ViewColumn.Two)
    },
    'typedrill.next': async (given) => {
      const from = inHand(given)?.uri
      // A verdict needs no save, but `npm start` and a hand-in see only the file.
      await vscode.workspace.textDocuments
        .find(({ uri, isDirty }) => isDirty && from && uri.fsPath === pathOf(from))
        ?.save()
      const { uri } = await grader.ask('typedrill.next', { uri: from })
      if (uri === null) void vscode.window.showInformationMessage('No other challenge is unsolved.')
      else await open(uri)
    },
    'typedrill.solution': async (given) => {
      const { uri, status, title } = await needed(given)
      const solution = await grader.ask('typedrill.solution', { uri })
      const question = asText(`${title} has not passed yet. Show its solution?`)
      const isWanted =
        status === 'passed' || (await vscode.window.showWarningMessage(question, { modal: true }, 'Show'))
      if (isWanted) await page.show(solution)
    },
    'typedrill.reset': async (given) => {
      const { uri } = await needed(given)
      // Saved first, so that the backup has all that was typed.
      await (await edit(uri)).document.save()
      const { message } = await grader.ask('typedrill.reset', { uri })
      await edit(uri)
      await vscode.commands.executeCommand('workbench.action.files.revert')
      void vscode.window.showInformationMessage(asText(message))
    },
    'typedrill.trace': (given) => showTrace(given as Target),
    'typedrill.traceHere': async () => {
      const editor = vscode.window.activeTextEditor
      if (!editor) throw new Error('Put the cursor on a type first.')
      const { line, character } = editor.selection.start
      await showTrace({ uri: editor.document.uri.toString(), position: { line, character } })
    },
    'typedrill.restart': () => grader.stop().then(() => grader.start()),
  }
}
