import { type Token, tokensOf } from '../src/core/inspect/tokens.ts'

const NAMES = ['Item', 'Value', 'Acc', 'Part', 'In', 'X', 'Thing', 'Arg']
const NOTES = ['// TODO: tidy up', '/* second try */', '// see the lesson', '/** My answer. */']

/** The same answer as another person would write it: other names for its variables, quotes, layout and comments. */
export function respell(code: string, person: number): string {
  const tokens = tokensOf(code)
  const variables = [...new Set(tokens.filter((_, at) => isVariableAt(tokens, at)).map(({ text }) => text))]
  const spelt = ({ text }: Token): string => {
    const at = variables.indexOf(text)
    if (at >= 0) return `${NAMES[(person + at) % NAMES.length]}${person}_${at}`
    return person % 2 === 0 && /^'[^"\\]*'$/.test(text) ? `"${text.slice(1, -1)}"` : text
  }
  const gaps = { none: '', space: ' ', line: `\n${['', '  ', '\t'][person % 3]}` }
  const body = tokens.map((token) => gaps[token.gap] + spelt(token)).join('')
  // Something of each person's own, for the answers that have no variable to rename.
  return `${NOTES[person % NOTES.length]}\n${body.trim()}\n\ntype Tried${person} = ${person}\n`
}

/** A short capital name that is being declared, or whatever follows `infer`. */
function isVariableAt(tokens: readonly Token[], at: number): boolean {
  const [before = '', text = ''] = [tokens[at - 1]?.text, tokens[at]?.text]
  const isProperty = tokens.some(
    (one, place) =>
      one.text === text && tokens[place + 1]?.text === ':' && /^[{;]$/.test(tokens[place - 1]?.text ?? ''),
  )
  return !isProperty && ((before === 'infer' && /^[A-Z]/.test(text)) || (/^[<,]$/.test(before) && /^[A-Z]$/.test(text)))
}
