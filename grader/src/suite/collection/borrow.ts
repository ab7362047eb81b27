import { statSync } from 'node:fs'
import { listOf } from '../../core/base/words.ts'
import { isModule, topLevelNames } from '../../core/inspect/tokens.ts'
import type { Diagnostic } from '../../core/model/program.ts'
import { textIfAny } from '../../disk/decode.ts'
import { portablePath } from '../../disk/paths.ts'
import type { CollectedFile } from '../types.ts'
import { closureOf, type Parse } from './excerpt.ts'

export const BORROWED = 'borrowed.ts'

const UNKNOWN_NAME = new Set([2304, 2503, 2552, 2583, 2584])

/** The name that an error says does not exist. */
export function unknownNameIn({ code, message }: Diagnostic): string | undefined {
  return UNKNOWN_NAME.has(code) ? /'([^']+)'/.exec(message)?.[1] : undefined
}

interface Globals {
  stamp: string
  text: string
  names: Set<string>
}

const known = new WeakMap<CollectedFile, Globals>()

/** What a file declares for every other file in an editor: nothing, if it is a module. */
function globalsOf(file: CollectedFile): Globals {
  const stats = statSync(file.path, { throwIfNoEntry: false })
  const stamp = `${stats?.size} ${stats?.mtimeMs}`
  let globals = known.get(file)
  if (globals?.stamp !== stamp) {
    const text = textIfAny(file.path) ?? ''
    globals = { stamp, text, names: new Set(isModule(text) ? [] : topLevelNames(text).map(({ name }) => name)) }
    known.set(file, globals)
  }
  return globals
}

/** The other challenges' templates that declare a name globally. */
export function lendersOf(name: string, borrower: CollectedFile): CollectedFile[] {
  return borrower.all.filter((file) => file.number !== borrower.number && globalsOf(file).names.has(name))
}

export function lenderList(lenders: readonly CollectedFile[]): string {
  return listOf(lenders.map(({ root, path }) => portablePath(root, path)))
}

/**
 * A script that makes each name global. Only the declarations that the name needs are taken from its
 * template, and a namespace keeps their names to themselves.
 */
export async function borrowedSource(loans: ReadonlyMap<string, CollectedFile>, parse: Parse): Promise<string> {
  const parts: string[] = []
  for (const [at, lender] of [...new Set(loans.values())].entries()) {
    const { text } = globalsOf(lender)
    const names = [...loans].filter(([, file]) => file === lender).map(([name]) => name)
    const needed = closureOf(await parse(text), names).map(({ start, end }) => `export ${text.slice(start, end)}`)
    parts.push(
      `namespace $lender${at} {\n${needed.join('\n')}\n}`,
      ...names.map((name) => `import ${name} = $lender${at}.${name}`),
    )
  }
  return parts.join('\n')
}
