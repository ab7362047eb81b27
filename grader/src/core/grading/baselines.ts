// What no work earns: how a challenge's starter and its constants do, and whether an answer does better.
import { readAnswerSyntax } from '../inspect/answer-syntax.ts'
import { signatureOf } from '../inspect/print-shape.ts'
import { normalizedTokens, oneLine, topLevelNames } from '../inspect/tokens.ts'
import type { Challenge } from '../model/challenge.ts'
import type { CaseFinding } from './cases.ts'
import { standsForFile } from './drawn.ts'
import type { Examination } from './examination.ts'
import { alwaysGiving, emptyAnswers, exportsOf } from './stand-ins.ts'

/**
 * How much of what the best empty answer misses an answer must get right. A table of the visible cases gets a few
 * others right by chance.
 */
const MARGIN = 0.05

/** How a challenge's starter does, and the answers that do no work. */
export interface Baselines {
  starter: Examination
  empty: Examination[]
}

export async function baselinesOf(
  { starter: text }: Challenge,
  examine: (text: string) => Promise<Examination>,
): Promise<Baselines> {
  const starter = await examine(text)
  const names = topLevelNames(text).flatMap(({ name, isExported }) => (isExported ? [name] : []))
  if (!starter.source || names.length === 0) return { starter, empty: [] }
  const exporting = exportsOf(text, readAnswerSyntax(starter.source), names)
  // One constant can fit cases that expect different things, as `false` does `[false, false]`. So the likeliest are tried.
  const constants = commonestResults(starter.cases, 2).map((result) => alwaysGiving(exporting, result))
  const answers = new Set([...emptyAnswers(exporting).map(([, answer]) => answer), ...constants])
  return { starter, empty: await Promise.all([...answers].map(examine)) }
}

/** The types that cases expect most often, as they are written. */
export function commonestResults(cases: readonly Pick<CaseFinding, 'file' | 'outline'>[], most: number): string[] {
  const counts = new Map<string, number>()
  const fixed = cases.filter(({ outline }) => outline.comparisons.every(({ isExpectedFixed }) => isExpectedFixed))
  for (const text of fixed.flatMap(expectedOf)) counts.set(text, (counts.get(text) ?? 0) + 1)
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, most)
    .map(([text]) => text)
}

function expectedOf({ file, outline }: Pick<CaseFinding, 'file' | 'outline'>): string[] {
  return outline.comparisons.map(({ expected }) => oneLine(file.text.slice(expected.start, expected.end)))
}

/** Whether an answer does better than every constant and every empty answer. */
export function beats(answer: Examination, baselines: Baselines): boolean {
  const cases = casesToJudge(answer, baselines.starter)
  if (cases.some(takesInput) && groupsOf(cases).groups.length === 1) return followsInput(answer, baselines.empty)
  // Drawn inputs are awkward by design, and one slip can fail most of them. So the written ones are judged apart too.
  const sets = [cases, cases.filter(({ file }) => !file.drawn)].filter(({ length }) => length > 0)
  return sets.some((set) => beatsOn(set, answer, baselines.empty))
}

/** Cases that expect the same result share one point, so a constant scores 1 however many inputs it happens to fit. */
function beatsOn(judged: readonly CaseFinding[], answer: Examination, empty: readonly Examination[]): boolean {
  const { groups, ofConstant } = groupsOf(judged)
  const scoreOf = ({ cases }: Examination): number => {
    // A drawn file that holds whole is one finding, so what is counted is the cases that fail.
    const failing = new Set(cases.filter(({ passed }) => !passed).map(placeOf))
    const checked = new Set(cases.map(({ file }) => file.name))
    const holds = (one: CaseFinding): boolean => checked.has(one.file.name) && !failing.has(placeOf(one))
    return groups.reduce((sum, group) => sum + group.filter(holds).length / group.length, 0)
  }
  const best = Math.max(judged.some(takesInput) ? ofConstant : 0, ...empty.map(scoreOf))
  return scoreOf(answer) - best > (groups.length - best) * MARGIN + 1e-9
}

/**
 * Nothing can beat a constant on cases that all expect one result. There, an answer must show that it is no constant or
 * table, by being wrong in different ways for different inputs, and must pass a case that no empty answer passes.
 */
function followsInput({ cases }: Examination, empty: readonly Examination[]): boolean {
  const results = new Set(cases.flatMap(({ mismatch }) => (mismatch ? [signatureOf(mismatch.actual)] : [])))
  const free = new Set(empty.flatMap((one) => one.cases.filter(({ passed }) => passed).map(placeOf)))
  return results.size > 1 && cases.some((one) => one.passed && !free.has(placeOf(one)))
}

/** A type that takes no input is a constant itself, whose parts the cases look at one by one. */
function takesInput({ outline }: CaseFinding): boolean {
  return outline.kind !== 'equal' || /[<(]|^typeof/.test(outline.expression)
}

/** The hidden and drawn cases whose inputs the learner has not seen, or all if there are none. */
function casesToJudge(answer: Examination, starter: Examination): CaseFinding[] {
  const checked = new Set(answer.cases.map(({ file }) => file.name))
  const known = [...starter.cases, ...answer.cases].filter((one) => checked.has(one.file.name) && !standsForFile(one))
  const all = [...new Map(known.map((one) => [placeOf(one), one])).values()]
  const inputOf = ({ outline }: CaseFinding): string =>
    [outline.expression, ...outline.fixtures.map(({ text }) => text)].join()
  const seen = new Set(all.filter(({ file }) => !file.hidden).map(inputOf))
  const unseen = all.filter((one) => !seen.has(inputOf(one)))
  return unseen.length > 0 ? unseen : all
}

/** The cases by the result that they expect, and how many of those groups one constant could get right. */
function groupsOf(cases: readonly CaseFinding[]): { groups: CaseFinding[][]; ofConstant: number } {
  const groups = new Map<string, CaseFinding[]>()
  for (const one of cases) {
    const expected = expectedOf(one)
    const key = expected.length > 0 ? `= ${expected.map(resultKey)}` : one.outline.kind
    groups.set(key, [...(groups.get(key) ?? []), one])
  }
  // Where results vary, they are the work: a constant can have the right constraints, and so refuse and accept the right uses.
  const doResultsVary = [...groups.keys()].filter((key) => key.startsWith('= ')).length > 1
  if (doResultsVary) groups.delete('refusal')
  return { groups: [...groups.values()], ofConstant: doResultsVary && groups.has('compiles') ? 2 : 1 }
}

/** The same for two spellings of one union. */
function resultKey(type: string): string {
  const members = normalizedTokens(type).split(' | ')
  return [...new Set(members.flatMap((one) => (one === 'boolean' ? ['true', 'false'] : [one])))].sort().join()
}

function placeOf({ file, outline }: CaseFinding): string {
  return `${file.name} ${outline.start}`
}
