import { isTypeNode, type Node } from 'typescript/ast'
import { oneLine } from '../inspect/tokens.ts'
import type { Handle, TypeReader } from '../inspect/type-reader.ts'
import { bare, plainName } from '../inspect/type-syntax.ts'
import type { Twin } from './plan.ts'
import type { Scope, Site } from './twins.ts'

/** A type may go on for ever inside its members, where the compiler only looks when it has to. */
const MAX_INSIDE = 8

type TestSite = Extract<Site, { kind: 'test' }>

/** A step whose types are still in the compiler. With no result, it is unfinished. */
export interface RawStep {
  /** A name with its arguments, or a piece of code. */
  label: string
  given: [parameter: string, type: Handle | undefined][]
  isCall?: true
  result?: Handle | undefined
  member?: Handle | undefined
  key?: Handle | undefined
  renamed?: Handle | undefined
  branch?: Node
  gives?: Node
  tests: { site: TestSite; checked: Handle | undefined; pattern: Handle | undefined; holds: boolean }[]
  inferred: [name: string, type: Handle | undefined][]
  remark?: 'stuck' | 'again' | 'cut' | 'both' | 'generic' | 'undecided' | 'no-members'
  /** The step after which this one has nothing left to do. */
  tail?: RawStep
  steps: RawStep[]
}

/** Where a walk is: the twins in reach, and the calls that it is in. */
interface Position {
  reach: Twin['reach']
  calls: Map<Handle, number>
  /** How many members deep it is. */
  inside: number
}

export function rawStep(label: string, more: Partial<RawStep> = {}): RawStep {
  return { label, given: [], tests: [], inferred: [], steps: [], ...more }
}

/** Reads the records of twins into steps. It evaluates nothing: it asks the compiler which record is there. */
export class Walk {
  readonly #types: TypeReader
  /** Whether the compiler gives up on the whole, so that asking it for an unfinished step's result is no use. */
  readonly #isEndless: boolean
  #stepsLeft: number

  constructor(types: TypeReader, maxSteps: number, isEndless: boolean) {
    this.#types = types
    this.#stepsLeft = maxSteps
    this.#isEndless = isEndless
  }

  async enter(step: RawStep, { scope, reach }: Twin, record: Handle): Promise<RawStep> {
    await this.#scope(step, scope, record, { reach, calls: new Map(), inside: 0 })
    return step
  }

  async #scope(step: RawStep, { node, sites }: Scope, record: Handle, position: Position): Promise<void> {
    const whole = sites.find((site) => site.node === bare(node))
    if (isTypeNode(node) && whole?.kind !== 'test') step.gives = node
    for (const [at, site] of sites.entries()) {
      const value = await this.#types.field(record, `s${at}`)
      const inner = isInMember(site.node, node) ? { ...position, inside: position.inside + 1 } : position
      if (site.kind === 'generic') step.remark ??= 'generic'
      else if (!value) continue
      else if (site.kind === 'map') await this.#keys(step, site, value, { ...inner, inside: inner.inside + 1 })
      else if (site.kind === 'call') await this.#call(step, site.name, value, inner, site === whole)
      else if (site === whole) await this.#test(step, site, value, inner)
      else {
        const { checkType, extendsType } = site.node
        await this.#test(this.#add(step, `${codeOf(checkType)} extends ${codeOf(extendsType)} ? …`), site, value, inner)
      }
    }
    if (step.tail) step.result = step.tail.result
    else if (whole?.kind !== 'test') await this.#finish(step, record)
  }

  async #call(caller: RawStep, name: string, record: Handle, position: Position, isTail: boolean): Promise<void> {
    const twin = position.reach.get(name) as Twin
    // A plain name for a type has nothing to show.
    if (twin.parameters.length === 0 && twin.scope.sites.length === 0) return
    const given = await this.#fields(record, 'p', twin.parameters)
    const step = this.#add(caller, name, { isCall: true, given })
    if (isTail) caller.tail = step
    const before = position.calls.get(record)
    if (before === position.inside) step.remark = 'stuck'
    else if (before !== undefined) step.remark = 'again'
    else if (this.#stepsLeft < 0 || position.inside > MAX_INSIDE) step.remark = 'cut'
    if (step.remark === 'stuck' || (step.remark === 'cut' && this.#isEndless)) return
    if (step.remark) return this.#finish(step, record)
    position.calls.set(record, position.inside)
    await this.#scope(step, twin.scope, record, { ...position, reach: twin.reach })
    position.calls.delete(record)
  }

  async #test(step: RawStep, site: TestSite, record: Handle, position: Position): Promise<void> {
    const members = site.splits ? await this.#types.recordsIn(await this.#types.field(record, 'members')) : [record]
    if (members.length === 1) return this.#branch(step, site, members[0] as Handle, position)
    step.gives = site.node.checkType
    if (members.length === 0) step.remark = 'no-members'
    for (const one of members) {
      if (this.#isOutOfSteps(step)) break
      const member = await this.#types.field(one, 'checked')
      const given = step.given.map(([name, type]): RawStep['given'][number] => [
        name,
        name === plainName(site.node.checkType) ? member : type,
      ])
      await this.#branch(this.#add(step, step.label, { given, member }), site, one, position)
    }
    await this.#finish(step, record)
  }

  async #branch(step: RawStep, site: TestSite, record: Handle, position: Position): Promise<void> {
    const names = ['checked', 'pattern', 'taken']
    const [checked, pattern, taken] = await Promise.all(names.map((name) => this.#types.field(record, name)))
    const branches = await this.#types.recordsIn(taken)
    for (const branch of branches) {
      const own = branches.length === 1 ? step : this.#add(step, step.label, { given: step.given })
      const holds = (await this.#types.field(branch, 'yes')) !== undefined
      const scope = holds ? site.yes : site.no
      own.tests.push({ site, checked, pattern, holds })
      own.branch = scope.node
      if (holds) own.inferred.push(...(await this.#fields(branch, 'c', site.captures)))
      await this.#scope(own, scope, branch, position)
    }
    if (branches.length === 1) return
    step.gives = site.node.checkType
    step.remark = branches.length === 0 ? 'undecided' : 'both'
    await this.#finish(step, record)
  }

  async #keys(
    step: RawStep,
    { value }: Extract<Site, { kind: 'map' }>,
    mapped: Handle,
    position: Position,
  ): Promise<void> {
    for (const record of await this.#types.recordsIn(mapped)) {
      if (this.#isOutOfSteps(step)) break
      const [key, renamed] = await Promise.all(['key', 'renamed'].map((name) => this.#types.field(record, name)))
      // A mapped type hands back as it is what it does not map.
      if (key) await this.#scope(this.#add(step, codeOf(value.node), { key, renamed }), value, record, position)
    }
  }

  async #finish(step: RawStep, record: Handle): Promise<void> {
    const isWaiting = this.#isEndless && step.steps.some(({ result }) => !result)
    if (!isWaiting) step.result = await this.#types.field(record, 'gives')
  }

  #fields(record: Handle, prefix: string, names: readonly string[]): Promise<RawStep['given']> {
    return Promise.all(names.map(async (name, at) => [name, await this.#types.field(record, prefix + at)]))
  }

  #isOutOfSteps(step: RawStep): boolean {
    if (this.#stepsLeft < 0) step.remark = 'cut'
    return this.#stepsLeft < 0
  }

  #add(parent: RawStep, label: string, more?: Partial<RawStep>): RawStep {
    this.#stepsLeft--
    const step = rawStep(label, more)
    parent.steps.push(step)
    return step
  }
}

function codeOf(node: Node): string {
  return oneLine(node.getText())
}

/** Whether a site is in a part of a type that the compiler leaves until it is needed. */
function isInMember(site: Node, scope: Node): boolean {
  for (let node = site; node !== scope && node.parent; node = node.parent) {
    if ('members' in node.parent || 'parameters' in node.parent || 'elementType' in node.parent) return true
  }
  return false
}
