import type { AnswerSyntax, Declaration } from '../inspect/answer-syntax.ts'
import { blankOut } from '../inspect/spans.ts'
import type { Span } from '../model/program.ts'

/** An answer, taken apart so that other declarations can stand in for its exports. */
export interface Exporting {
  text: string
  /** Its declarations of the names that the cases import. */
  exports: Map<string, Declaration>
  /** Every `export` in it. */
  exportSpans: Span[]
}

export function exportsOf(text: string, syntax: AnswerSyntax, names: readonly string[]): Exporting {
  const declarations = syntax.declarations()
  const exports = new Map(
    names.flatMap((name) => declarations.filter((one) => one.names.includes(name)).map((one) => [name, one] as const)),
  )
  const exportSpans = [...declarations.flatMap(({ exportKeyword }) => exportKeyword ?? []), ...syntax.exportLists()]
  return { text, exports, exportSpans }
}

/** The answer with each export replaced by whatever `declare` makes of it, under the name given. */
export function withExports(answer: Exporting, declare: (name: string, declaration: Declaration) => string): string {
  const standIns = [...answer.exports].map(
    ([name, declaration]) => `${declare(`standIn_${name}`, declaration)}\nexport { standIn_${name} as ${name} }`,
  )
  return [blankOut(answer.text, answer.exportSpans), ...standIns].join('\n')
}

/** An answer with the same type parameters, that gives this type whatever its input, or else the input itself. */
export function alwaysGiving(answer: Exporting, result: string | undefined): string {
  return withExports(answer, (name, { kind, typeParameters }) => {
    const parameters = typeParameterList(typeParameters.map(({ text }) => text.replace(/^(const|in|out) /, '')))
    const type = `type ${name}${parameters} = ${result ?? typeParameters[0]?.name ?? 'unknown'}`
    if (kind === 'type') return type
    if (kind === 'class') return `${type}\ndeclare const ${name}: new (...args: any[]) => ${result ?? 'unknown'}`
    return `declare function ${name}<T>(input?: T, ...rest: any[]): ${result ?? 'T'}`
  })
}

/** Answers that do no work. */
export function emptyAnswers(answer: Exporting): [label: string, text: string][] {
  const [only, ...others] = answer.exports.values()
  const input = only?.kind === 'type' && others.length === 0 && only.typeParameters[0]?.name
  const copy = `${input} extends readonly unknown[] ? [...${input}] : ${input}`
  return [
    ...['any', 'never', 'unknown', '{}'].map((type): [string, string] => [`\`${type}\``, alwaysGiving(answer, type)]),
    ['the unchanged input', alwaysGiving(answer, undefined)],
    ...(input ? [['a copy of the input', alwaysGiving(answer, copy)] as [string, string]] : []),
  ]
}

export function typeParameterList(parameters: readonly string[]): string {
  return parameters.length > 0 ? `<${parameters.join(', ')}>` : ''
}
