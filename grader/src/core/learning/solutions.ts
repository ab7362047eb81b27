import { fenced, plainText } from '../base/markdown.ts'
import { listOf } from '../base/words.ts'
import { normalizedTokens, topLevelNames } from '../inspect/tokens.ts'
import { type Costs, describeCost } from './cost.ts'

/** A right answer that is written another way than the reference solution. */
export interface Alternative {
  /** Its file's name, without `.ts`. */
  name: string
  /** Its opening comment, as one line of Markdown. Empty if it has none. */
  idea: string
  /** Its code, without that comment. */
  text: string
}

/** The ways to solve a challenge, as a page shows them. */
export interface Solutions {
  /** The reference solution. */
  text: string
  /** Markdown: why it works. It goes under `text`, and repeats none of it. */
  explanation: string
  alternatives: Alternative[]
}

const CODE_BLOCK = /^(`{3,})(?:ts|typescript)[^\S\n]*\n([\s\S]*?)^\1[^\S\n]*(?:\n+|$)/gm
const STARTS_STATEMENT = /^(?:[a-z]+ |\/[/*])/
const ONLY_A_TITLE = /^\s*(#.*\s*)?$/

/** An explanation stands alone in the repository, so it quotes its solution. Under that solution, the quotes go. */
export function withoutRepeats(explanation: string, solution: string): string {
  const known = new Set(statementsOf(solution).map(keyOf))
  const isRepeat = (statement: string): boolean => keyOf(statement) !== '' && known.has(keyOf(statement))
  return explanation.replace(CODE_BLOCK, (block: string, _fence: string, code: string, at: number) => {
    const statements = statementsOf(code)
    if (!statements.some(isRepeat)) return block
    const rest = statements.filter((one) => !isRepeat(one)).join('')
    if (rest.trim() !== '') return `${fenced(rest)}\n\n`
    if (ONLY_A_TITLE.test(explanation.slice(0, at))) return ''
    // The prose around it may speak of the block.
    const names = [...new Set(topLevelNames(code).map(({ name }) => `\`${name}\``))]
    return `_See ${listOf(names) || 'the solution'}, above._\n\n`
  })
}

/** A statement starts at the margin, and takes with it the comments above it and the blank lines below. */
function statementsOf(code: string): string[] {
  const statements: string[] = []
  for (const line of code.split(/(?<=\n)/)) {
    const last = statements.at(-1)
    if (last === undefined || (STARTS_STATEMENT.test(line) && keyOf(last) !== '')) statements.push(line)
    else statements[statements.length - 1] = last + line
  }
  return statements
}

function keyOf(statement: string): string {
  return normalizedTokens(statement).replace(/^export /, '')
}

/** Markdown to go under the explanation: the reference solution's cost, then each alternative. It may be empty. */
export function otherWays({ alternatives }: Solutions, costs?: Costs): string {
  const costLine = (cost: number | undefined): string => describeCost(cost, { yours: costs?.answer })
  const reference = costLine(costs?.reference)
  const ways = alternatives.flatMap(({ name, idea, text }, at) => [
    `### ${plainText(titleOf(name))}`,
    idea,
    fenced(text),
    costLine(costs?.alternatives[at]),
  ])
  const heading = alternatives.length === 1 ? '## Another way to solve it' : '## Other ways to solve it'
  return [
    ...(reference ? ['## What the reference solution costs', reference] : []),
    ...(ways.length > 0 ? [heading, ...ways] : []),
  ]
    .filter(Boolean)
    .join('\n\n')
}

/** `key-filter` is `Key filter`. */
export function titleOf(name: string): string {
  return name.replace(/[-\s]+/g, ' ').replace(/^./, (letter) => letter.toUpperCase())
}
