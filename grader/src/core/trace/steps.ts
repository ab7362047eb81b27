import type { Node, SourceFile } from 'typescript/ast'
import { clip } from '../base/words.ts'
import { problemAt } from '../grading/problems.ts'
import { mapParts, printShape } from '../inspect/print-shape.ts'
import { oneLine } from '../inspect/tokens.ts'
import type { Handle, TypeReader } from '../inspect/type-reader.ts'
import type { Shape } from '../model/program.ts'
import { type Place, type Step, type TraceTest, UNFINISHED } from '../model/trace.ts'
import { isDropped } from './rows.ts'
import { listed } from './twins.ts'
import type { RawStep } from './walk.ts'

/** A loop of more turns than this keeps only some at each end. */
const MAX_TURNS = 128
const TURNS_KEPT = 12
const MAX_LENGTH = 400
const MAX_ITEMS = 16

const REMARKS: Record<NonNullable<RawStep['remark']>, string> = {
  stuck: 'No progress: this call has the same arguments as one that is waiting for it.',
  again: 'This is the same call as one above: the type contains itself.',
  shown: 'This is the same call as an earlier one, which has its steps.',
  cut: 'The trace stops here, at its limit.',
  both: '`any` passes a test and fails it too, so both branches are taken.',
  generic: 'A signature in here has type parameters of its own. It cannot be traced until it is called.',
  undecided: 'The compiler cannot decide this test, so it takes no branch.',
  'no-members': 'The test is made for each member of a union, and `never` has none, so no branch is taken.',
}

/** These name a slip, where the others only say what the trace shows. */
const DIAGNOSES: readonly RawStep['remark'][] = ['stuck', 'no-members']

/** What a file's places say of it: nothing for the first file. Code in a file that gives `undefined` has no place. */
export type FileNamer = (source: SourceFile) => Pick<Place, 'file'> | undefined

/** Puts raw steps into words. */
export class StepWriter {
  /** The calls that have the same arguments as one that is waiting for them. */
  readonly stuck = new Set<Step>()
  readonly #hints: boolean
  readonly #types: TypeReader
  readonly #nameFile: FileNamer
  readonly #printed = new Map<Handle, Promise<string>>()

  constructor(types: TypeReader, nameFile: FileNamer, hints = true) {
    this.#hints = hints
    this.#types = types
    this.#nameFile = nameFile
  }

  /** `skipped` is given for a later turn of a loop. */
  async write(raw: RawStep, turns = turnsFrom(raw), skipped?: number): Promise<Step> {
    const { label, given, result, member, key, renamed, branch, gives, tests, inferred, remark, twin } = raw
    const [, next] = turns
    const child = (one: RawStep): Promise<Step> =>
      next && one === nextTurn(raw) ? this.write(next.raw, turns.slice(1), next.skipped) : this.write(one)
    const print = (type: Handle | undefined): Promise<string> => this.print(type)
    const [steps, outcome, types, captured, decided] = await Promise.all([
      Promise.all(raw.steps.map(child)),
      print(result),
      Promise.all(given.map(([, type]) => print(type))),
      Promise.all(inferred.map(async ([name, type]) => [name, await print(type)] as const)),
      Promise.all(tests.map((test) => this.#test(test))),
    ])
    const place = this.placeOf(branch ?? gives ?? twin?.declaration.name)
    const step: Step = {
      call: clip(label, MAX_LENGTH) + listed(types),
      result: outcome,
      ...(member ? { member: await print(member) } : {}),
      ...(key ? { key: await print(key) } : {}),
      ...(renamed && renamed !== key ? { renamed: await print(renamed) } : {}),
      ...(raw.renames ? { renames: true } : {}),
      ...(place ? { [branch ? 'branch' : 'place']: place } : {}),
      ...(gives && !remark?.match(/no-members|both|undecided/) && !raw.steps.some((one) => one.member)
        ? { gives: codeOf(gives) }
        : {}),
      tests: decided,
      inferred: Object.fromEntries(captured),
      ...(remark && (this.#hints || !DIAGNOSES.includes(remark)) ? { note: REMARKS[remark] } : {}),
      ...(skipped === undefined ? {} : { continues: true }),
      ...(skipped ? { skipped } : {}),
      steps,
    }
    if (remark === 'stuck') this.stuck.add(step)
    return isDropped(step) ? withoutValue(step) : step
  }

  async print(type: Handle | undefined): Promise<string> {
    if (!type) return UNFINISHED
    if (!this.#printed.has(type)) this.#printed.set(type, this.#types.shape(type).then(briefly))
    return this.#printed.get(type) as Promise<string>
  }

  async #test({ site: { node, captures }, checked, pattern, holds }: RawStep['tests'][number]): Promise<TraceTest> {
    const place = this.placeOf(node.checkType, node.extendsType)
    const [left, right] = await Promise.all([
      this.print(checked),
      pattern ? this.print(pattern) : codeOf(node.extendsType),
    ])
    return { checked: left, pattern: right, holds, captures: holds ? captures : [], ...(place ? { place } : {}) }
  }

  placeOf(first: Node | undefined, last = first): Place | undefined {
    const file = first && this.#nameFile(first.getSourceFile())
    if (!first || !last || !file) return undefined
    const { line, column } = problemAt(first.getSourceFile().text, first.getStart(), '')
    return { ...file, line, column, length: last.end - first.getStart() }
  }
}

/** The value of a key that `as` drops is no part of the result. */
function withoutValue({ gives: _gives, branch, place = branch, steps: all, ...step }: Step): Step {
  const steps = all.filter(({ renames }) => renames)
  const own = steps.find((one) => !(one.branch ?? one.place)?.file)
  const where = own?.branch ?? own?.place ?? place
  return { ...step, ...(where && { place: where }), tests: [], inferred: {}, steps }
}

function nextTurn({ twin, tail, steps }: RawStep): RawStep | undefined {
  const last = steps.at(-1)
  return twin && last?.twin && (last === tail || last.twin === twin) ? last : undefined
}

/** The turns of the loop that a step starts, each with the number left out before it. */
function turnsFrom(first: RawStep): { raw: RawStep; skipped: number }[] {
  const all: RawStep[] = []
  for (let turn: RawStep | undefined = first; turn; turn = nextTurn(turn)) all.push(turn)
  const gap = all.length > MAX_TURNS ? all.splice(TURNS_KEPT, all.length - 2 * TURNS_KEPT).length : 0
  return all.map((raw, at) => ({ raw, skipped: at === TURNS_KEPT ? gap : 0 }))
}

function codeOf(node: Node): string {
  return clip(oneLine(node.getText()), MAX_LENGTH)
}

/** Prints a type with its long tuples cut short, since one that is used to count matters only for its length. */
export function briefly(shape: Shape): string {
  const shortened = (part: Shape): Shape => {
    if (part.kind !== 'tuple' || part.items.length <= MAX_ITEMS) return mapParts(part, shortened)
    const more = { kind: 'atom', text: `… ${part.items.length - 4} more` } as const
    const items = [...part.items.slice(0, 3), { type: more, optional: false, rest: false }, ...part.items.slice(-1)]
    return mapParts({ ...part, items }, shortened)
  }
  return clip(printShape(shortened(shape)), MAX_LENGTH)
}
