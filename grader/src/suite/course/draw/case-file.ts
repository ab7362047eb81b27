import { HELPERS_MODULE } from '../../../core/grading/rules.ts'
import { DEBUG_DEEP, EXACTLY } from '../../../core/inspect/case-helpers.ts'
import type { Challenge } from '../../../core/model/challenge.ts'
import type { Span } from '../../../core/model/program.ts'
import type { DrawnCase } from './draws.ts'
import { renamed } from './given-names.ts'

/** A file of drawn cases, with where the code of each lies: its declarations, and last the case itself. */
export interface Rendered {
  text: string
  spans: Span[][]
}

/** Writes cases in the ordinary form. A type with no outcome yet is only named, and such a use is only made. */
export function render(challenge: Challenge, cases: readonly DrawnCase[]): Rendered {
  const lines = cases.map(lineOf)
  const declarations = [...new Set(cases.flatMap(({ given }) => given))]
  const code = [...declarations, ...lines].join('\n')
  let text = `${headOf(challenge, code)}\n`
  const add = (line: string): Span => {
    const start = text.length
    text += `${line}\n`
    return { start, end: text.length }
  }
  const declared = new Map(declarations.map((one) => [one, add(one)]))
  if (declarations.length > 0) add('')
  const spans = cases.map(({ given }, at) => [
    ...given.map((one) => declared.get(one) as Span),
    add(lines[at] as string),
  ])
  return { text, spans }
}

/** The same, with names as short as they can be: `result`, `result2`. */
export function caseFileText(challenge: Challenge, cases: readonly DrawnCase[]): string {
  const { text } = render(challenge, cases)
  const taken = new Set(importsOf(challenge).join().match(/\w+/g))
  const names = new Map<string, string>()
  return renamed(text, (numbered, base) => {
    for (let number = 1; !names.has(numbered); number++) {
      const name = number === 1 ? base : `${base}${number}`
      if (!taken.has(name)) names.set(numbered, name)
      taken.add(name)
    }
    return names.get(numbered) as string
  })
}

/** Each case is a statement of its own, so that an error in one cannot reach another. */
function lineOf({ kind, code, outcome, given }: DrawnCase, at: number): string {
  if (kind === 'use') {
    // Braces keep a use's names to itself, and a bracket at its start from joining the line before.
    const statement = /^(const|let|type|class|function|interface|switch|if)\b|^\W|;/.test(code) ? `{ ${code} }` : code
    return `// ${outcome === 'refused' ? '@ts-expect-error' : 'case:'} ${at + 1}\n${statement}`
  }
  if (typeof outcome !== 'object') return `type Case${at + 1} = ${code}`
  const equal = mayBeBeyondEqual([code, ...outcome, ...given].join()) ? 'Exactly' : 'Equal'
  // Of several right results, the first is the one to show.
  const [first, ...others] = outcome
  const expected = [...others.map((one) => `${equal}<${code}, ${one}> extends true ? (${one}) : `), first].join('')
  return `type Case${at + 1} = Expect<${equal}<${code}, ${expected}>>`
}

/** Whether code may hold one of the shapes that need `Exactly`. */
export function mayBeBeyondEqual(code: string): boolean {
  return /\.\.\.|\babstract\b|\bthis:/.test(code)
}

function importsOf({ caseFiles }: Challenge): string[] {
  return caseFiles[0]?.text.match(/^import\b[^'"]*['"][^'"]+['"]/gm) ?? []
}

/** The imports of the visible cases, and the helpers that the code uses. */
function headOf(challenge: Challenge, code: string): string {
  const imports = importsOf(challenge)
  const helpers = [
    ...(code.includes('Exactly<') ? [EXACTLY] : []),
    ...(code.includes('DebugDeep<') ? [DEBUG_DEEP] : []),
  ]
  const used = [code, ...helpers].join()
  const missing = ['Debug', 'Equal', 'Expect'].filter(
    (name) => used.includes(`${name}<`) && !new RegExp(`\\b${name}\\b`).test(imports.join()),
  )
  const ofHelpers = missing.length > 0 ? [`import type { ${missing.join(', ')} } from '${HELPERS_MODULE}'`] : []
  return [...ofHelpers, ...imports, '', ...helpers].join('\n')
}
