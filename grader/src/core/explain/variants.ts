import { attribute, type CaseFinding } from '../grading/cases.ts'
import { narrowed } from '../grading/narrow-cases.ts'
import { isTooDeep } from '../grading/problems.ts'
import { bridge } from '../inspect/bridge.ts'
import { applied, type Change, offsetBefore } from '../inspect/changes.ts'
import type { Compiler } from '../inspect/compiler.ts'
import type { OpenProgram } from '../inspect/program.ts'
import { covers } from '../inspect/spans.ts'
import { isModule } from '../inspect/tokens.ts'
import { FILES } from '../model/layout.ts'
import type { Diagnostic, ProgramSpec, Span } from '../model/program.ts'

/** Opening a program costs as much as ten trials, so each has this many, as modules side by side. */
const SLOTS = 32

/** An answer as it was checked. */
export interface Checked {
  spec: ProgramSpec
  findings: readonly CaseFinding[]
}

/** How an edited answer did. */
export interface Outcome {
  holding: Set<CaseFinding>
  /** The errors in the answer itself, at their places in its unedited text. */
  errors: Diagnostic[]
  /** How many times the compiler gave up on a recursion. */
  runaways: number
}

export interface TrialOptions {
  signal?: AbortSignal | undefined
  /** Asked after each trial. The rest are not made once it says no. */
  goesOn?(outcome: Outcome): boolean
}

/** Checks edited copies of an answer against some of its cases. Gives an outcome for each, in order. */
export async function runTrials(
  compiler: Compiler,
  { spec, findings }: Checked,
  cases: readonly CaseFinding[],
  trials: readonly (readonly Change[])[],
  { signal, goesOn = () => true }: TrialOptions = {},
): Promise<Outcome[]> {
  const texts = textsFor(spec, findings, cases)
  const names = Object.keys(texts)
  const outcomes: Outcome[] = []
  let isStopped = false
  for (let from = 0; from < trials.length && !isStopped; from += SLOTS) {
    const batch = trials.slice(from, from + SLOTS)
    const use = async (program: OpenProgram): Promise<Outcome[]> => {
      const found: Outcome[] = []
      for (const [slot, changes] of batch.entries()) {
        const errors = await Promise.all(names.map((name) => program.errorsIn(slotName(slot, name))))
        found.push(outcomeOf(findings, cases, names, errors, changes))
        isStopped = !goesOn(found.at(-1) as Outcome)
        if (isStopped) break
      }
      return found
    }
    outcomes.push(...(await compiler.run(batchProgram(spec, findings, texts, batch), use, { signal })))
  }
  return outcomes
}

/** The answer, and each file that has one of the cases, all as modules. */
function textsFor(
  { files }: ProgramSpec,
  findings: readonly CaseFinding[],
  cases: readonly CaseFinding[],
): Record<string, string> {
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

/** As long as `template`, so that the offsets of the cases hold. */
function moduleOf(slot: number): string {
  return `trial-${String(slot).padStart(2, '0')}`
}

function slotName(slot: number, name: string): string {
  return name === FILES.template ? `${moduleOf(slot)}.ts` : `${moduleOf(slot)}-${name}`
}

/** Every slot has its files, if only empty ones, so that the compiler sees one shape of program. */
function batchProgram(
  spec: ProgramSpec,
  findings: readonly CaseFinding[],
  texts: Record<string, string>,
  batch: readonly (readonly Change[])[],
): ProgramSpec {
  const replaced = new Set([FILES.template, ...findings.map(({ file }) => file.name)])
  const slots = Array.from({ length: SLOTS }, (_, slot) =>
    Object.entries(texts).map(([name, text]) => {
      const changes = batch[slot]
      if (!changes) return [slotName(slot, name), ''] as const
      const own =
        name === FILES.template ? applied(text, changes) : text.replace(/(?<=['"]\.\/)template/g, moduleOf(slot))
      return [slotName(slot, name), own] as const
    }),
  ).flat()
  const others = Object.entries(spec.files).filter(([name]) => !replaced.has(name))
  return {
    config: spec.config,
    files: Object.fromEntries([...slots, ...others]),
    roots: [...slots.map(([name]) => name), ...spec.roots.filter((name) => !replaced.has(name))],
  }
}

function outcomeOf(
  findings: readonly CaseFinding[],
  cases: readonly CaseFinding[],
  names: readonly string[],
  errors: readonly Diagnostic[][],
  changes: readonly Change[],
): Outcome {
  const own = (errors[0] ?? []).map((one) => ({ ...one, start: offsetBefore(changes, one.start) }))
  const holding = new Set<CaseFinding>()
  for (const [at, name] of names.entries()) {
    const inFile = findings.filter(({ file }) => file.name === name)
    if (!inFile[0]) continue
    const outline = { cases: inFile.map((one) => one.outline), fixtures: inFile.flatMap((one) => one.outline.fixtures) }
    const results = attribute(inFile[0].file, outline, at === 0 ? own : (errors[at] ?? []))
    for (const [place, finding] of inFile.entries())
      if (results[place]?.passed && cases.includes(finding)) holding.add(finding)
  }
  return { holding, errors: own, runaways: errors.flat().filter(isTooDeep).length }
}

/** Whether an error lies in one of the spans. */
export function isWithin(spans: readonly Span[], { start }: Diagnostic): boolean {
  return spans.some((span) => covers(span, start))
}
