import type { Declaration } from '../core/inspect/answer-syntax.ts'
import { normalizedTokens } from '../core/inspect/tokens.ts'
import { sha256 } from '../disk/digest.ts'
import { closureOf } from './excerpt.ts'

/** Syntax that no untouched template has in what it asks for. */
const WORK = /\binfer\b| \? .* : |\[ \w+ in |\bkeyof\b.*\]/
/** The starters of 6228, 31997 and 34286 look just like wrong answers, so they are known by their digests. */
const ODD_STARTERS = new Set(['db7d5175bcff74f7', 'eaf290e3ad7f24db', 'e270d89cf48639e7'])
const STATEMENT_END = '(?= (?:type|interface|import|export|declare|const|let|function|class|enum)\\b|$)'

/**
 * Whether the declarations that the cases test are still as the collection hands them out. It keeps no
 * copy of its starters, so this goes by their look. `likely` is for those that a right answer could resemble,
 * and `begun` for a stub beside types that the learner has written.
 */
export function starterLikelihood(
  text: string,
  tested: readonly Declaration[],
  declared: readonly Declaration[] = tested,
): 'certain' | 'likely' | 'begun' | undefined {
  const codeOf = ({ start, end }: Declaration): string =>
    normalizedTokens(text.slice(start, end)).replace(/^export /, '')
  const needed = closureOf(
    declared,
    tested.flatMap(({ names }) => names),
  )
  if (ODD_STARTERS.has(sha256(needed.map(codeOf).join(' ')).slice(0, 16))) return 'certain'
  const looks = tested.map((declaration) => lookOf(declaration, codeOf(declaration)))
  if (looks.includes('work')) return undefined
  if (!looks.includes('stub')) return looks.includes('loose') ? 'likely' : undefined
  return declared.some((one) => one.typeParameters.length > 0 && WORK.test(normalizedTokens(one.aliasOf ?? '')))
    ? 'begun'
    : 'certain'
}

/** `given` is something that comes with the task, such as an enum. */
function lookOf({ aliasOf, typeParameters }: Declaration, code: string): 'stub' | 'loose' | 'given' | 'work' {
  const body = normalizedTokens(aliasOf ?? '')
  const isGeneric = typeParameters.length > 0
  if (body === 'any') return 'stub'
  if (body === 'unknown' || (isGeneric && ['string', 'number', '[ ]'].includes(body))) return 'loose'
  if (/^namespace \S+ \{( export type \S+ <[^=]*> = any)+ \}$/.test(code)) return 'stub'
  if (isGeneric || WORK.test(code) || code.includes('> (')) return 'work'
  return /\) (:|=>) (any|unknown)\b|^function \S+ \( \S+ : any\b/.test(code) ? 'loose' : 'given'
}

/** Tells a starter with no compiler, which is enough to choose between two files for one question. */
export function isStarter(text: string, { asks, template }: { asks: readonly string[]; template: string }): boolean {
  const normalized = normalizedTokens(text).replaceAll('export ', '')
  const literal = (code: string): string =>
    code.replace(/[^\w ]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
  const stub = `type ${literal(asks[0] ?? '')}( <[^=]*>)? = any`
  return (
    normalized === '' ||
    new RegExp(`(${literal(normalizedTokens(template)) || stub}|${stub})${STATEMENT_END}`).test(normalized)
  )
}
