import type { AnswerSyntax, Mention } from '../inspect/answer-syntax.ts'
import type { BuiltInUse } from '../inspect/built-ins.ts'
import type { Problem, RuleName } from '../model/result.ts'
import { problemAt } from './problems.ts'

export const HELPERS_MODULE = '@type-challenges/utils'

/** The rules that an answer breaks, in the order of its lines. */
export function brokenRules(text: string, syntax: AnswerSyntax, builtIns: readonly BuiltInUse[]): Problem[] {
  const broken = (rule: RuleName, mentions: readonly Mention[], describe: (text: string) => string): Problem[] =>
    mentions.map((mention) => ({ ...problemAt(text, mention.start, describe(mention.text)), rule }))
  const imports = syntax.imports.filter((module) => module.text !== HELPERS_MODULE)
  return [
    ...broken(
      'checks-off',
      syntax.checksOff.slice(0, 5),
      (directive) =>
        `An answer may not switch checking off, as \`${directive}\` does. Remove it, and mend what it hides.`,
    ),
    ...broken(
      'ambient-declaration',
      syntax.ambients.slice(0, 5),
      (form) => `An answer may not declare anything global or for another module, as \`${form}\` does.`,
    ),
    ...broken(
      'import',
      imports.slice(0, 5),
      (module) =>
        `An answer may not import another file ('${module}'). Only types from ${HELPERS_MODULE} may be imported.`,
    ),
    ...broken(
      'import',
      syntax.references.slice(0, 5),
      (target) => `An answer may not reference another file ('${target}'). Remove the \`/// <reference>\` line.`,
    ),
    ...broken(
      'forbidden-built-in',
      builtIns.slice(0, 5).map(({ name, start }) => ({ text: name, start })),
      (name) => `This challenge forbids the built-in \`${name}\`: the task is to write it yourself.`,
    ),
  ].sort((a, b) => a.line - b.line || a.column - b.column)
}

/** `@ts-expect-error` is allowed, except to hide an error that leaves the answer equal to everything. */
export function hiddenErrorProblem(text: string, syntax: AnswerSyntax, exports: readonly string[]): Problem {
  const declared = syntax.declarations().find(({ names }) => names.some((name) => exports.includes(name)))
  const directive = syntax.expectErrors.findLast(({ start }) => start < (declared?.end ?? 0)) ?? syntax.expectErrors[0]
  const message =
    'An answer may not switch checking off. `@ts-expect-error` hides an error that leaves the answer with no type ' +
    'at all, which no case can tell from a right one. Remove it, and mend what it hides.'
  return { ...problemAt(text, directive?.start ?? 0, message), rule: 'checks-off' }
}
