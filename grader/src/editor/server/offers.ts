// What is shown between the lines of a challenge's files: lenses, the same as actions, and replies to `// ^?`.
import type { CodeLens, Command, InlayHint, Position } from 'vscode-languageserver'
import { clip, printableLine } from '../../core/base/words.ts'
import { MARKS } from '../../core/report/style.ts'
import type { CommandName, Target } from '../extension/protocol.ts'
import type { EditorChallenge, Part } from './challenge.ts'
import { exportRange } from './diagnostics.ts'
import { Lines } from './ranges.ts'

const LONGEST_REPLY = 200

function offer(title: string, command: CommandName, target: Target): Command {
  return { title: printableLine(title), command, arguments: [target] }
}

export function traceOffer(uri: string, position: Position): Command {
  return offer('Trace this type', 'typedrill.trace', { uri, position })
}

/** The status, which leads to the task, and then what there is to do. */
export function challengeOffers(challenge: EditorChallenge, allowsHints: boolean): Command[] {
  const { result, standing, hintsShown, state } = challenge
  const target = { uri: state.uri }
  const hints = allowsHints && result?.status !== 'passed' ? (standing.challenge?.hints.length ?? 0) : 0
  const summary = state.status === 'unattempted' ? 'not attempted yet' : state.summary
  const hint = hintsShown < hints ? `Hint ${hintsShown + 1} of ${hints}` : 'Hints'
  return [
    offer(`${result ? `${MARKS[result.status].mark} ` : ''}${state.title}: ${summary}`, 'typedrill.task', target),
    ...(hints > 0 ? [offer(hint, 'typedrill.hint', target)] : []),
    ...(result?.cases.length ? [offer('Trace', 'typedrill.trace', target)] : []),
    offer('Next challenge', 'typedrill.next', target),
  ]
}

export async function lensesOf(challenge: EditorChallenge, part: Part, allowsHints: boolean): Promise<CodeLens[]> {
  const lines = new Lines(challenge.text)
  const range = exportRange(lines, challenge.cases.find(({ expression }) => expression)?.expression)
  const own = part === 'answer' ? challengeOffers(challenge, allowsHints).map((command) => ({ range, command })) : []
  const cases = part === challenge.casesPart ? await challenge.placedCases() : []
  const uri = challenge.uriOf(part)
  const ofCases = cases.map(({ name, range }) => ({
    range: { start: range.start, end: range.start },
    command: offer('Trace this case', 'typedrill.trace', { uri, case: name }),
  }))
  return [...own, ...ofCases]
}

/** Each reply stands at the end of the comment that asks for it. */
export function repliesOf(challenge: EditorChallenge): InlayHint[] {
  const queries = challenge.result?.queries ?? challenge.standing.details?.queries ?? []
  const lines = challenge.text.split('\n')
  let last = -1
  return queries.flatMap((query) => {
    const line = lines.findIndex((text, at) => at > last && at >= query.line - 1 && /\/\/\s*\^\?/.test(text))
    if (line < 0) return []
    last = line
    const type = printableLine(query.type.replace(/\s*\n\s*/g, ' '))
    const position = { line, character: lines[line]?.length ?? 0 }
    return [{ position, label: clip(type, LONGEST_REPLY), tooltip: type, paddingLeft: true }]
  })
}
