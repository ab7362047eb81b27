import { attribute, type CaseFinding, withMismatch } from '../grading/cases.ts'
import { narrowed } from '../grading/narrow-cases.ts'
import { bridge } from '../inspect/bridge.ts'
import { applied, type Change, offsetsBefore } from '../inspect/changes.ts'
import type { Compiler } from '../inspect/compiler.ts'
import type { OpenProgram } from '../inspect/program.ts'
import { isModule } from '../inspect/tokens.ts'
import { isTooDeep } from '../model/diagnostic-codes.ts'
import { FILES } from '../model/layout.ts'
import type { Diagnostic, ProgramSpec } from '../model/program.ts'

/** Opening a program costs as much as ten variants, so each has this many, as modules side by side. */
const SLOTS = 32

/** An answer as it was checked. */
export interface Checked {
  spec: ProgramSpec
  findings: readonly CaseFinding[]
}

/** What to check in the answer's place: an edited copy of it, a mutant or a known mistake. */
export interface Variant {
  /** The text that is changed; the answer's by default. */
  text?: string
  changes: readonly Change[]
}

export interface VariantResult {
  /** How it does on each of the cases that were asked for, in their order. */
  findings: CaseFinding[]
  /** Those of the cases that hold. */
  holding: Set<CaseFinding>
  /** The errors in the variant itself, at their places in its unchanged text. */
  errors: Diagnostic[]
  /** How many times the compiler gave up on a recursion. */
  runaways: number
}

export interface VariantOptions {
  /** Also works out the two types of each comparison that fails. */
  withTypes?: boolean
  /** Asked after each variant. The rest are not checked once it says no. */
  shouldContinue?(result: VariantResult): boolean
}

/** Checks variants of an answer against some of its cases. Gives a result for each, in order. */
export async function runVariants(
  compiler: Compiler,
  checked: Checked,
  cases: readonly CaseFinding[],
  variants: readonly Variant[],
  { withTypes, shouldContinue }: VariantOptions = {},
): Promise<VariantResult[]> {
  if (variants.length === 0) return []
  const texts = textsFor(checked, cases)
  const names = Object.keys(texts)
  const resultOf = resultReader(checked.findings, cases, names)
  const results: VariantResult[] = []
  let isStopped = false
  for (let from = 0; from < variants.length && !isStopped; from += SLOTS) {
    const batch = variants.slice(from, from + SLOTS)
    const use = async (program: OpenProgram): Promise<VariantResult[]> => {
      const filesOf = (slot: number): string[] => names.map((name) => slotName(slot, name))
      // One exchange for the whole batch, unless a result may call off the rest.
      const all = shouldContinue ? undefined : await program.errorsInEach(batch.flatMap((_, slot) => filesOf(slot)))
      const found: VariantResult[] = []
      for (const [slot, { changes }] of batch.entries()) {
        const errors = all?.splice(0, names.length) ?? (await program.errorsInEach(filesOf(slot)))
        const result = resultOf(errors, changes)
        found.push(withTypes ? await addTypes(program, slot, result) : result)
        isStopped = shouldContinue?.(result) === false
        if (isStopped) break
      }
      return found
    }
    results.push(...(await compiler.run(batchProgram(checked, texts, batch), use)))
  }
  return results
}

/** The answer, and each file that has one of the cases, all as modules. */
function textsFor({ spec: { files }, findings }: Checked, cases: readonly CaseFinding[]): Record<string, string> {
  const kept = new Set(cases.map(({ outline }) => outline))
  const answer = files[FILES.template] ?? ''
  const names = new Set([FILES.template, ...cases.map(({ file }) => file.name)])
  const isScript = !isModule(answer)
  const textOf = (name: string): string => {
    const outlines = findings.filter(({ file }) => file.name === name).map(({ outline }) => outline)
    const text = narrowed(files[name] ?? '', outlines, new Set(outlines.filter((one) => kept.has(one))))
    return isScript ? text + bridge(answer, text)[name === FILES.template ? 'exports' : 'imports'] : text
  }
  return Object.fromEntries([...names].map((name) => [name, textOf(name)]))
}

/** The name is as long as `template`, so that importing it moves no case. */
function moduleOf(slot: number): string {
  return `trial-${String(slot).padStart(2, '0')}`
}

function slotName(slot: number, name: string): string {
  return name === FILES.template ? `${moduleOf(slot)}.ts` : `${moduleOf(slot)}-${name}`
}

/** Every slot has its files, if only empty ones, so that every batch can start from the same base program. */
function batchProgram(
  { spec, findings }: Checked,
  texts: Record<string, string>,
  batch: readonly Variant[],
): ProgramSpec {
  const replaced = new Set([FILES.template, ...findings.map(({ file }) => file.name)])
  const files: ProgramSpec['files'] = {}
  for (let slot = 0; slot < SLOTS; slot++) {
    const variant = batch[slot]
    for (const [name, text] of Object.entries(texts)) {
      if (!variant) files[slotName(slot, name)] = ''
      else if (name === FILES.template) files[slotName(slot, name)] = applied(variant.text ?? text, variant.changes)
      else files[slotName(slot, name)] = text.replace(/(?<=['"]\.\/)template/g, moduleOf(slot))
    }
  }
  const roots = [...Object.keys(files), ...spec.roots.filter((name) => !replaced.has(name))]
  for (const [name, text] of Object.entries(spec.files)) if (!replaced.has(name)) files[name] = text
  return { config: spec.config, files, roots }
}

/** Gives a function from a variant's errors, a list for each of the files in `names`, to its result. */
function resultReader(
  all: readonly CaseFinding[],
  cases: readonly CaseFinding[],
  names: readonly string[],
): (errors: readonly Diagnostic[][], changes: readonly Change[]) => VariantResult {
  const files = names.map((name) => {
    const inFile = all.filter(({ file }) => file.name === name)
    const outlines = inFile.map(({ outline }) => outline)
    return { file: inFile[0]?.file, cases: outlines, fixtures: outlines.flatMap(({ fixtures }) => fixtures) }
  })
  const places = cases.map(({ file, outline }) => {
    const at = names.indexOf(file.name)
    return [at, files[at]?.cases.indexOf(outline) ?? -1] as const
  })
  return (errors, changes) => {
    const offsetBefore = offsetsBefore(changes)
    const own = (errors[0] ?? []).map((one) => ({ ...one, start: offsetBefore(one.start) }))
    const found = files.map((one, at) =>
      one.file ? attribute(one.file, one, at === 0 ? own : (errors[at] ?? [])) : [],
    )
    const findings = places.map(([file, place]) => found[file]?.[place] as CaseFinding)
    const holding = new Set(cases.filter((_, at) => findings[at]?.passed))
    return { findings, holding, errors: own, runaways: errors.flat().filter(isTooDeep).length }
  }
}

async function addTypes(program: OpenProgram, slot: number, result: VariantResult): Promise<VariantResult> {
  const findings = result.findings.map((one) =>
    one.errors.some(isTooDeep) ? one : withMismatch(program, one, slotName(slot, one.file.name)),
  )
  return { ...result, findings: await Promise.all(findings) }
}
