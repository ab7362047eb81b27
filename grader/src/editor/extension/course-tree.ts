import * as vscode from 'vscode'
import type { Course, Track } from './course.ts'
import type { ChallengeState } from './protocol.ts'

type Node = Track | ChallengeState

/** At the start, every challenge has news within a moment. */
const REDRAW_MS = 50

const icon = (id: string, color: string): vscode.ThemeIcon => new vscode.ThemeIcon(id, new vscode.ThemeColor(color))
const ICONS: Record<ChallengeState['status'], vscode.ThemeIcon> = {
  passed: icon('pass-filled', 'testing.iconPassed'),
  failed: icon('error', 'testing.iconFailed'),
  error: icon('error', 'testing.iconFailed'),
  rejected: icon('warning', 'testing.iconQueued'),
  'over-limit': icon('warning', 'testing.iconQueued'),
  fault: icon('question', 'testing.iconQueued'),
  unattempted: icon('circle-large-outline', 'testing.iconUnset'),
  checking: icon('ellipsis', 'testing.iconUnset'),
}

const passedOf = (challenges: readonly ChallengeState[]): number =>
  challenges.filter(({ status }) => status === 'passed').length

function itemOf(node: Node): vscode.TreeItem {
  if ('challenges' in node) {
    const [passed, total] = [passedOf(node.challenges), node.challenges.length]
    const collapsibleState = vscode.TreeItemCollapsibleState.Collapsed
    return {
      id: node.key,
      label: node.name,
      description: `${passed} of ${total}`,
      collapsibleState,
      contextValue: 'track',
    }
  }
  const { title, id, status, summary } = node
  return {
    id: vscode.Uri.parse(node.uri).toString(),
    label: title,
    description: ['passed', 'unattempted', 'checking'].includes(status) ? '' : summary,
    tooltip: `${id}: ${summary}`,
    accessibilityInformation: { label: `${title}, ${status}` },
    iconPath: ICONS[status],
    contextValue: 'challenge',
    command: { title: 'Open', command: 'typedrill.open', arguments: [{ uri: node.uri }] },
  }
}

function scoreOf(challenges: readonly ChallengeState[]): string {
  const sum = (field: 'points' | 'maxPoints'): number => challenges.reduce((total, one) => total + one[field], 0)
  return `${passedOf(challenges)} of ${challenges.length} passed · ${sum('points')} of ${sum('maxPoints')} points`
}

/** The course, by track, with each status and the score. */
export function courseTree(course: Course): vscode.TreeView<Node> {
  const changed = new vscode.EventEmitter<void>()
  const view = vscode.window.createTreeView<Node>('typedrill.course', {
    treeDataProvider: {
      onDidChangeTreeData: changed.event,
      getTreeItem: itemOf,
      getChildren: (node) => (!node ? course.tracks : 'challenges' in node ? node.challenges : []),
      getParent: (node) => course.tracks.find(({ challenges }) => challenges.some((one) => one === node)),
    },
  })
  let isDue = false
  const redraw = (): void => {
    if (isDue) return
    isDue = true
    setTimeout(() => {
      isDue = false
      view.message = course.challenges.length > 0 ? scoreOf(course.challenges) : ''
      changed.fire()
    }, REDRAW_MS)
  }
  course.onListed(redraw)
  course.onChanged(redraw)
  return view
}
