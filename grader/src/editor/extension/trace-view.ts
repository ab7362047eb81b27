import * as vscode from 'vscode'
import { pathOf } from './course.ts'
import type { TraceRow, TraceTree } from './protocol.ts'
import { rangeOf } from './ranges.ts'

const ICONS: Record<TraceRow['kind'], string> = {
  step: 'symbol-type-parameter',
  turn: 'debug-step-over',
  detail: 'blank',
  note: 'info',
  fold: 'ellipsis',
}

/** A trace as a tree. The chosen row lights up its code. */
export class TraceView {
  readonly #changed = new vscode.EventEmitter<void>()
  readonly #view: vscode.TreeView<TraceRow>
  readonly #light = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor('editor.findMatchHighlightBackground'),
    outline: '1px solid',
    outlineColor: new vscode.ThemeColor('focusBorder'),
  })
  #rows: TraceRow[] = []
  #parents = new Map<TraceRow, TraceRow | undefined>()
  /** The files that have been edited since, where the places no longer hold. */
  readonly #edited = new Set<string>()
  #heading = ''
  /** A tree remembers by id which rows are open, so each trace has ids of its own. */
  #number = 0

  constructor() {
    this.#view = vscode.window.createTreeView<TraceRow>('typedrill.steps', {
      treeDataProvider: {
        onDidChangeTreeData: this.#changed.event,
        getTreeItem: (row) => this.#itemOf(row),
        getChildren: (row) => row?.rows ?? this.#rows,
        getParent: (row) => this.#parents.get(row),
      },
    })
    this.#view.onDidChangeSelection(({ selection: [row] }) => this.#lightUp(row))
    this.#view.onDidChangeVisibility(({ visible }) => this.#lightUp(visible ? this.#view.selection[0] : undefined))
    vscode.workspace.onDidChangeTextDocument(({ document: { uri }, contentChanges }) => {
      if (contentChanges.length === 0 || this.#edited.has(uri.fsPath)) return
      if (![...this.#parents.keys()].some(({ location }) => location && pathOf(location.uri) === uri.fsPath)) return
      this.#edited.add(uri.fsPath)
      this.#view.message = `The code has changed since this trace. ${this.#heading}`
      void this.#lightUp(undefined)
    })
  }

  async show({ rows, heading }: TraceTree): Promise<void> {
    const withParents = (row: TraceRow, parent?: TraceRow): [TraceRow, TraceRow | undefined][] => [
      [row, parent],
      ...row.rows.flatMap((inner) => withParents(inner, row)),
    ]
    this.#rows = rows
    this.#parents = new Map(rows.flatMap((row) => withParents(row)))
    this.#edited.clear()
    this.#number++
    this.#heading = heading
    this.#view.message = heading
    this.#changed.fire()
    await vscode.commands.executeCommand('setContext', 'typedrill.hasTrace', true)
    await vscode.commands.executeCommand('typedrill.steps.focus')
    const first = [...this.#parents.keys()].find(({ wrong }) => wrong) ?? rows[0]
    if (first) await this.#view.reveal(first, { focus: true })
  }

  #itemOf({ id, kind, text, result, isOpen, wrong, rows }: TraceRow): vscode.TreeItem {
    const { None, Expanded, Collapsed } = vscode.TreeItemCollapsibleState
    const label = result === undefined ? text : `${text} → ${result}`
    return {
      id: `${this.#number} ${id}`,
      label,
      description: wrong ?? '',
      tooltip: label,
      collapsibleState: rows.length === 0 ? None : isOpen ? Expanded : Collapsed,
      iconPath: wrong
        ? new vscode.ThemeIcon('error', new vscode.ThemeColor('errorForeground'))
        : new vscode.ThemeIcon(ICONS[kind]),
    }
  }

  async #lightUp(row: TraceRow | undefined): Promise<void> {
    for (const editor of vscode.window.visibleTextEditors) editor.setDecorations(this.#light, [])
    const path = row?.location && pathOf(row.location.uri)
    if (!row?.location || !path || this.#edited.has(path)) return
    const shown = vscode.window.visibleTextEditors.find(({ document }) => document.uri.fsPath === path)
    const editor = shown ?? (await vscode.window.showTextDocument(vscode.Uri.file(path), { preserveFocus: true }))
    const range = rangeOf(row.location.range)
    editor.setDecorations(this.#light, [range])
    editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport)
  }
}
