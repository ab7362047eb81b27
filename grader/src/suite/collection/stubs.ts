import type { Declaration } from '../../core/inspect/answer-syntax.ts'
import { essenceOf } from '../../core/inspect/tokens.ts'

/** Syntax that no untouched template has in what it asks for. */
const WORK = /\binfer\b| \? .* : |\[ \w+ in |\bkeyof\b.*\]/

/**
 * Whether the declarations that the cases test are still as the collection hands them out. It keeps no
 * copy of its starters, so this goes by their look. `likely` is for those that a right answer could resemble.
 */
export function untouchedness(text: string, tested: readonly Declaration[]): 'certain' | 'likely' | undefined {
  const looks = tested.map((declaration) =>
    lookOf(declaration, essenceOf(text.slice(declaration.start, declaration.end))),
  )
  if (looks.includes('work')) return undefined
  if (looks.includes('stub')) return 'certain'
  return looks.includes('loose') ? 'likely' : undefined
}

/** `given` is something that comes with the task, such as an enum. */
function lookOf({ aliasOf, typeParameters, kind }: Declaration, code: string): 'stub' | 'loose' | 'given' | 'work' {
  const body = essenceOf(aliasOf ?? '')
  const isGeneric = typeParameters.length > 0
  if (body === 'any') return 'stub'
  if (body === 'unknown' || (isGeneric && body === 'string')) return 'loose'
  if (isGeneric && kind === 'value' && /: any$/.test(code)) return 'loose'
  if (isGeneric || WORK.test(code) || code.includes('> (')) return 'work'
  return /\) (:|=>) (any|unknown)\b/.test(code) ? 'loose' : 'given'
}
