import { helperTypes } from '../compiler/executable.ts'
import { listOf } from '../core/base/words.ts'
import { HELPERS_MODULE } from '../core/grading/rules.ts'
import { isModule, topLevelNames } from '../core/inspect/tokens.ts'
import { isUnknownName } from '../core/model/diagnostic-codes.ts'
import type { Diagnostic } from '../core/model/program.ts'
import { closureOf, type Parse } from './excerpt.ts'
import { keyOf, labelOf } from './labels.ts'
import type { Place, Repository } from './repository.ts'
import { declarationsIn } from './single-file.ts'

export const BORROWED = 'borrowed.ts'

/** The name that an error says does not exist. */
export function unknownNameIn(error: Diagnostic): string | undefined {
  return isUnknownName(error) ? /'([^']+)'/.exec(error.message)?.[1] : undefined
}

const known = new WeakMap<Repository, Map<string, { text: string; names: Set<string> }>>()

/** What a file declares for every other file in an editor: nothing, if it is a module. */
function globalsOf({ repository, path }: Place): Set<string> {
  const files = known.get(repository) ?? new Map()
  known.set(repository, files)
  const text = repository.textOf(path) ?? ''
  if (files.get(path)?.text !== text) {
    files.set(path, { text, names: new Set(isModule(text) ? [] : topLevelNames(text).map(({ name }) => name)) })
  }
  return files.get(path).names
}

/** The files of other questions that declare a name globally. Copies of one declaration count once, and a stub not at all. */
export function lendersOf(name: string, { repository, path }: Place): Place[] {
  const { sureNumber = Number.NaN } = labelOf(path)
  const lenders = repository.paths
    .map((other) => ({ repository, path: other }))
    .filter((other) => globalsOf(other).has(name))
    .filter((other) => keyOf(other.path) !== keyOf(path) && labelOf(other.path).sureNumber !== sureNumber)
  const codes = lenders.map((lender) => declarationIn(repository.textOf(lender.path) ?? '', name))
  const distinct = lenders.filter((_, at) => codes.indexOf(codes[at] ?? '') === at)
  const written = distinct.filter((lender) => !codes[lenders.indexOf(lender)]?.endsWith('= any'))
  return written.length > 0 ? written : distinct
}

/** A declaration's code, with that of the file's other declarations that it mentions. */
function declarationIn(text: string, name: string): string {
  const parts = declarationsIn(text)
  const names = new Set([name])
  for (const wanted of names) for (const part of parts) if (part[0] === wanted) for (const word of part) names.add(word)
  return parts.flatMap((part) => (names.has(part[0] ?? '') ? part : [])).join(' ')
}

/** An answer that is saved alone may use what was around it in the playground: the starter's fixtures and the cases' helpers. */
export function givenLenderOf(name: string, starter: Place): Place | undefined {
  const text = helperTypes().replace(/^export /gm, '')
  const helpers = { repository: { paths: [], textOf: () => text }, path: HELPERS_MODULE }
  // The suite may be a solved fork, whose generic types would do the learner's work.
  const isFixture = declarationsIn(starter.repository.textOf(starter.path) ?? '').some(
    ([own, next]) => own === name && next !== '<' && next !== '(',
  )
  return (isFixture ? [starter] : [helpers]).find((lender) => globalsOf(lender).has(name))
}

export function lenderList(lenders: readonly Place[]): string {
  return listOf([...new Set(lenders.map(({ path }) => path))])
}

/**
 * A script that makes each name global. Only the declarations that the name needs are taken from its
 * template, and a namespace keeps their names to themselves.
 */
export async function borrowedSource(loans: ReadonlyMap<string, Place>, parse: Parse): Promise<string> {
  const parts: string[] = []
  for (const [at, lender] of [...loans.values()].entries()) {
    const names = [...loans].filter(([, { path }]) => path === lender.path).map(([name]) => name)
    if (loans.get(names[0] ?? '') !== lender) continue
    const text = lender.repository.textOf(lender.path) ?? ''
    const { statements } = await parse(text)
    const needed = closureOf(statements, names).map(({ start, end }) => `export ${text.slice(start, end)}`)
    parts.push(
      `namespace $lender${at} {\n${needed.join('\n')}\n}`,
      ...names.map((name) => `import ${name} = $lender${at}.${name}`),
    )
  }
  return parts.join('\n')
}
