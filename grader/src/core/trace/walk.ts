import { isTypeNode, type Node } from 'typescript/ast'
import { oneLine } from '../inspect/tokens.ts'
import type { Handle, TypeReader } from '../inspect/type-reader.ts'
import { plainName, typeParametersOf } from '../inspect/type-syntax.ts'
import { type Access, type Demand, demandOn } from './access.ts'
import type { CostMeter } from './costs.ts'
import { isDeferred } from './deferred.ts'
import { nameIn, type Scope, type Site, type Twin, wholeOf } from './twins.ts'

/** A type may go on for ever inside its members, where the compiler only looks when it has to. */
const MAX_INSIDE = 8
/** A call that took more steps than this is not gone through a second time. */
const MAX_REPEATED = 12
/** The part of the steps left that a call may not use, when they are shared out. */
const KEPT_FOR_LATER = 0.4

type TestSite = Extract<Site, { kind: 'test' }>

/** A step whose types are still in the compiler. With no result, it is unfinished. */
export interface RawStep {
  /** A name with its arguments, or a piece of code. */
  label: string
  given: [parameter: string, type: Handle | undefined][]
  /** Set for a call. */
  twin?: Twin
  result?: Handle | undefined
  member?: Handle | undefined
  key?: Handle | undefined
  renamed?: Handle | undefined
  /** Set on a step of a key's `as` clause. */
  renames?: boolean
  branch?: Node
  gives?: Node
  tests: { site: TestSite; checked: Handle | undefined; pattern: Handle | undefined; holds: boolean }[]
  inferred: [name: string, type: Handle | undefined][]
  remark?: 'stuck' | 'again' | 'shown' | 'cut' | 'both' | 'generic' | 'undecided' | 'no-members'
  /** The step after which this one has nothing left to do. */
  tail?: RawStep
  steps: RawStep[]
}

/** Where a walk is: the calls that it is in, and what they read of the type here. */
interface Position {
  demand: Demand
  calls: Map<Handle, number>
  /** How many members deep it is. */
  inside: number
}

export interface WalkOptions {
  maxSteps: number
  isEndless: boolean
  /** Keeps steps for what comes after each call, so that one long argument cannot use them all. */
  shares?: boolean
  meter?: CostMeter | undefined
}

export function rawStep(label: string, more: Partial<RawStep> = {}): RawStep {
  return { label, given: [], tests: [], inferred: [], steps: [], ...more }
}

/** Reads the records of twins into steps. It evaluates nothing: it asks the compiler which record is there. */
export class Walk {
  /** The names whose twins the compiler did not find. */
  readonly lost = new Set<string>()
  readonly #types: TypeReader
  readonly #meter: CostMeter | undefined
  /** Whether the compiler gives up on the whole, so that asking it for an unfinished step's result is no use. */
  readonly #isEndless: boolean
  readonly #shares: boolean
  /** The long calls that have been gone through whole. */
  readonly #shown = new Set<Handle>()
  #stepsLeft: number

  constructor(types: TypeReader, { maxSteps, isEndless, shares = false, meter }: WalkOptions) {
    this.#shares = shares
    this.#meter = meter
    this.#types = types
    this.#stepsLeft = maxSteps
    this.#isEndless = isEndless
  }

  get isOutOfSteps(): boolean {
    return this.#stepsLeft < 0
  }

  async enter(step: RawStep, scope: Scope, record: Handle): Promise<RawStep> {
    await this.#scope(step, scope, record, { demand: [], calls: new Map(), inside: 0 })
    return step
  }

  async #scope(step: RawStep, scope: Scope, record: Handle, position: Position): Promise<void> {
    const { node, sites } = scope
    const whole = wholeOf(scope)
    if (isTypeNode(node) && whole?.kind !== 'test') step.gives = node
    for (const [at, site] of sites.entries()) {
      const read = await this.#demandAt(site.accesses, record, at, position.demand)
      if (!read) continue
      const value = await this.#types.field(record, `s${at}`)
      const isLazy = !read.isPicked && isDeferred(site, scope)
      const inner = { ...position, demand: read.demand, inside: position.inside + Number(isLazy) }
      if (site.kind === 'generic') step.remark ??= 'generic'
      else if (!value) continue
      else if (site.kind === 'map') await this.#keys(step, site, value, { ...inner, inside: inner.inside + 1 })
      else if (site.kind === 'call') await this.#call(step, site, value, inner, site === whole)
      else if (site === whole) await this.#test(step, site, value, inner)
      else {
        const { checkType, extendsType } = site.node
        await this.#test(this.#add(step, `${codeOf(checkType)} extends ${codeOf(extendsType)} ? …`), site, value, inner)
      }
      // Only a mapped type's `as` clause has sites that stand before their scope's code.
      if (site.node.end <= node.pos) for (const one of step.steps) one.renames = true
    }
    if (step.tail) step.result = step.tail.result
    else if (whole?.kind !== 'test') await this.#finish(step, record)
  }

  /** What is read of a site, if anything is, and whether an index picks the member that it is in. */
  async #demandAt(
    accesses: readonly Access[],
    record: Handle,
    site: number,
    outer: Demand,
  ): Promise<{ demand: Demand; isPicked: boolean } | undefined> {
    let demand: Demand | undefined = outer
    let isPicked = false
    for (const [at, access] of accesses.entries()) {
      if (access.kind === 'member') {
        isPicked = demand[0] !== undefined
        demand = demandOn(demand, access.name)
      } else if (access.kind === 'index') {
        demand = [await this.#types.namesIn(await this.#types.field(record, `i${site}_${at}`)), ...demand]
      } else demand = access.kind === 'keyof' ? [[]] : []
      if (!demand) return undefined
    }
    return { demand, isPicked }
  }

  async #call(
    caller: RawStep,
    { node, twin }: Extract<Site, { kind: 'call' }>,
    record: Handle,
    position: Position,
    isTail: boolean,
  ): Promise<void> {
    const parameters = typeParametersOf(twin.declaration).map(({ name }) => name.text)
    // A plain name for a type has nothing to show.
    if (!twin.scope || (parameters.length === 0 && twin.scope.sites.length === 0)) return
    const label = codeOf(nameIn(node))
    if (!record.isObjectType()) return void this.lost.add(label)
    const step = this.#add(caller, label, { twin, given: await this.#fields(record, 'p', parameters) })
    if (isTail) caller.tail = step
    const before = position.calls.get(record)
    if (before === position.inside) step.remark = 'stuck'
    else if (before !== undefined) step.remark = 'again'
    else if (this.#shown.has(record)) step.remark = 'shown'
    else if (this.#stepsLeft < 0 || position.inside > MAX_INSIDE) step.remark = 'cut'
    if (step.remark === 'stuck' || (step.remark === 'cut' && this.#isEndless)) return
    await this.#meter?.enter(twin)
    if (step.remark) await this.#finish(step, record)
    else {
      const isShared = this.#shares && !isTail && caller.twin !== twin
      const kept = isShared ? Math.floor(this.#stepsLeft * KEPT_FOR_LATER) : 0
      const allowed = this.#stepsLeft - kept
      this.#stepsLeft = allowed
      position.calls.set(record, position.inside)
      await this.#scope(step, twin.scope, record, position)
      position.calls.delete(record)
      const isWhole = position.demand.length === 0 && !this.isOutOfSteps && step.result !== undefined
      if (isWhole && allowed - this.#stepsLeft > MAX_REPEATED) this.#shown.add(record)
      this.#stepsLeft += kept
    }
    // The caller's result needs this one's, which the compiler then has, so the work is not counted for both.
    const isNeeded = !isTail && !this.#isEndless
    await this.#meter?.leave(() => (isNeeded ? this.#types.field(record, 'gives') : undefined))
  }

  async #test(step: RawStep, site: TestSite, record: Handle, position: Position): Promise<void> {
    const members = site.splits ? await this.#types.recordsIn(await this.#types.field(record, 'members')) : [record]
    if (members.length === 1) return this.#branch(step, site, members[0] as Handle, position)
    step.gives = site.node.checkType
    if (members.length === 0) step.remark = 'no-members'
    for (const one of members) {
      if (this.#cutIfOut(step)) break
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
      if (this.#cutIfOut(step)) break
      const [key, renamed] = await Promise.all(['key', 'renamed'].map((name) => this.#types.field(record, name)))
      // A mapped type hands back as it is what it does not map.
      if (!key) continue
      // `keyof` reads no member, but what `as` makes of each key is its result.
      const isRenaming = renamed !== undefined && position.demand[0]?.length === 0
      const [name] = (position.demand[0] && (await this.#types.namesIn(renamed ?? key))) ?? []
      const isOneName = !(renamed ?? key).isUnionType()
      const demand = isRenaming ? [] : demandOn(position.demand, isOneName ? name : undefined)
      if (!demand) continue
      await this.#scope(this.#add(step, codeOf(value.node), { key, renamed }), value, record, { ...position, demand })
    }
  }

  async #finish(step: RawStep, record: Handle): Promise<void> {
    const isWaiting = this.#isEndless && step.steps.some(({ result }) => !result)
    if (!isWaiting) step.result = await this.#types.field(record, 'gives')
  }

  #fields(record: Handle, prefix: string, names: readonly string[]): Promise<RawStep['given']> {
    return Promise.all(names.map(async (name, at) => [name, await this.#types.field(record, prefix + at)]))
  }

  #cutIfOut(step: RawStep): boolean {
    if (this.isOutOfSteps) step.remark = 'cut'
    return this.isOutOfSteps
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
