import { normalizedTokens } from '../../core/inspect/tokens.ts'
import { sha256 } from '../../disk/digest.ts'
import { type DrawnCase, drawCases, generatorPathOf, inputText, loadGenerator } from '../../suite/course/draw/draws.ts'
import { renamed } from '../../suite/course/draw/given-names.ts'
import { readMistakes, readSolution, readWrongAnswers } from '../../suite/course/solutions.ts'
import type { SuiteChallenge } from '../../suite/types.ts'

const STAMP = /^\/\/ Written by `verify --write-cases` from (\d+) draws of seed (-?\d+)\. Do not edit\. (\w+)\n/

export interface Drawing {
  count: number
  seed: number
}

/** The file's text, under a line that says what it was made from. */
export async function stamped(
  challenge: SuiteChallenge,
  drawing: Drawing,
  draws: readonly DrawnCase[],
  body: string,
): Promise<string> {
  const answers = [readSolution(challenge), ...readMistakes(challenge), ...readWrongAnswers(challenge)]
  const inputs = draws.map((one) => [inputText(one), renamed(String(one.outcome)), one.named, one.namedIf])
  const { keep = '' } = await loadGenerator(generatorPathOf(challenge) ?? '')
  const digest = sha256(JSON.stringify([inputs, answers.map(({ text }) => normalizedTokens(text)), body]) + keep).slice(
    0,
    12,
  )
  return `// Written by \`verify --write-cases\` from ${drawing.count} draws of seed ${drawing.seed}. Do not edit. ${digest}\n${body}`
}

/** Whether the generator, the answers and the file itself are as they were when it was written. It needs no compiler. */
export async function isCurrent(challenge: SuiteChallenge, text: string): Promise<boolean> {
  const [line, count, seed] = STAMP.exec(text) ?? []
  if (!line || !generatorPathOf(challenge)) return false
  const drawing = { count: Number(count), seed: Number(seed) }
  const draws = await drawCases(challenge, { ...drawing, withLarge: true })
  return (await stamped(challenge, drawing, draws, text.slice(line.length))) === text
}
