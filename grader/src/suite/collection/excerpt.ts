import { programFor } from '../../core/grading/programs.ts'
import type { Declaration } from '../../core/inspect/answer-syntax.ts'
import type { Compiler, RunOptions } from '../../core/inspect/compiler.ts'
import { blankOut } from '../../core/inspect/spans.ts'
import type { CompilerSetup } from '../../core/model/challenge.ts'
import { FILES } from '../../core/model/layout.ts'
import { casesStartIn } from './single-file.ts'

/** Gives the top-level declarations of a text. */
export type Parse = (text: string) => Promise<Declaration[]>

export function parser(compiler: Compiler, setup: CompilerSetup, options: RunOptions): Parse {
  return (text) =>
    compiler.run(
      programFor(setup, { [FILES.template]: text }),
      async (program) => (await program.answerSyntax(FILES.template)).declarations(),
      options,
    )
}

/** The declarations of the names, and those that they need in turn, in source order. */
export function closureOf(declarations: readonly Declaration[], wanted: Iterable<string>): Declaration[] {
  const names = new Set(wanted)
  const chosen = new Set<Declaration>()
  for (const name of names) {
    for (const declaration of declarations.filter((one) => one.names.includes(name))) {
      chosen.add(declaration)
      for (const mention of declaration.mentions) names.add(mention)
    }
  }
  return declarations.filter((one) => chosen.has(one))
}

/** A single file's answer, with what it needs from among its cases. Every line keeps its number. */
export async function answerPartOf(text: string, parse: Parse): Promise<string> {
  const from = casesStartIn(text)
  if (from === undefined) return text
  const later = (await parse(text)).filter(({ start }) => start >= from)
  const kept = closureOf(
    later,
    text
      .slice(0, from)
      .replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, '')
      .match(/[\w$]+/g) ?? [],
  )
  return keepOnly(text, { start: from, end: text.length }, kept)
}

/** A single file's cases, with the imports from before them. */
export async function casesPartOf(text: string, parse: Parse): Promise<string> {
  const from = casesStartIn(text) ?? 0
  const imports = (await parse(text)).filter(({ kind, end }) => kind === 'import' && end <= from)
  return keepOnly(text, { start: 0, end: from }, imports)
}

function keepOnly(text: string, region: { start: number; end: number }, kept: readonly Declaration[]): string {
  const starts = [region.start, ...kept.map(({ end }) => end)]
  return blankOut(
    text,
    starts.map((start, at) => ({ start, end: kept[at]?.start ?? region.end })),
  )
}
