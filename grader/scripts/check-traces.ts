// `tsx grader/scripts/check-traces.ts COUNT FILE…` traces COUNT of the types that some test files of one project use,
// evenly spread, and asks the compiler for each step alone. docs/tracing.md gives the figures.
import {
  isImportDeclaration,
  isTypeAliasDeclaration,
  isTypeQueryNode,
  isTypeReferenceNode,
  type Node,
} from 'typescript/ast'
import { ProjectCompiler } from '../src/compiler/project.ts'
import { errorMessage } from '../src/core/base/errors.ts'
import { printShape, same } from '../src/core/inspect/print-shape.ts'
import type { OpenProgram } from '../src/core/inspect/program.ts'
import { declaredNames, descendants } from '../src/core/inspect/syntax.ts'
import { ancestry, variablesAt } from '../src/core/inspect/type-syntax.ts'
import type { Shape } from '../src/core/model/program.ts'
import type { Step, Trace } from '../src/core/model/trace.ts'
import { briefly } from '../src/core/trace/steps.ts'
import { readText } from '../src/disk/decode.ts'
import { portablePath, realPath } from '../src/disk/paths.ts'
import { traceInProject } from '../src/runner/trace-project.ts'

const ASSERTION = /^(Assert\w*|Expect\w*|IsExact|Equal|NotEqual|Has|NotHas)$/
const LIMITS = { timeoutSeconds: 120, memoryMb: 2048 }

interface Sample {
  file: string
  line: number
  column: number
  name: string
  /** What the compiler makes of it in the untouched project. */
  result: string
}

/** Code that should come to `expected` at the end of `file`. */
interface Claim {
  file: string
  code: string
  expected: string
}

const [wanted = '', ...typed] = process.argv.slice(2)
const files = typed.map(realPath)
const compiler = new ProjectCompiler(files[0] ?? '', LIMITS)
const nameOf = (file: string): string => portablePath(compiler.root, file)
const spec = { config: {}, files: {}, roots: [] }

/** The outermost uses of imported generic types, other than assertions. */
async function usesIn(program: OpenProgram, file: string): Promise<Node[]> {
  const source = await program.source(nameOf(file))
  const imported = source.statements.filter(isImportDeclaration).flatMap(declaredNames)
  const isUse = (node: Node): boolean => {
    const name = isTypeReferenceNode(node) && node.typeArguments ? node.typeName.getText() : ''
    return imported.includes(name.split('.')[0] ?? '') && !ASSERTION.test(name)
  }
  return descendants(source).filter(
    (node) => isUse(node) && !ancestry(node.parent).some(isUse) && variablesAt(node).length === 0,
  )
}

async function samplesIn(program: OpenProgram): Promise<Sample[]> {
  const uses = (await Promise.all(files.map((file) => usesIn(program, file)))).flat()
  const size = Math.min(Number(wanted), uses.length)
  const chosen = Array.from({ length: size }, (_, at) => uses[Math.floor((at * uses.length) / size)] as Node)
  return Promise.all(
    chosen.map(async (node) => {
      const source = node.getSourceFile()
      const { line, character } = source.getLineAndCharacterOfPosition(node.getStart())
      const [name = ''] = node.getText().split('<')
      const result = printShape(await program.shapeOf(node))
      return { file: source.fileName, line: line + 1, column: character + 1, name, result }
    }),
  )
}

/** A call is written in its caller's file, and a test in its own. */
function claimsOf(steps: readonly Step[], caller: string, first: string, isOfCall = true): Claim[] {
  return steps.flatMap((step) => {
    const { file } = step.branch ?? step.place ?? {}
    const own = file ? realPath(file) : first
    const isCall = step.key === undefined && /^[\w$.]+(<.*>)?$/.test(step.call) && !step.skipped && isOfCall
    const tests = step.tests.filter(({ checked, pattern }) => checked !== 'any' && !pattern.includes('infer '))
    const inner = (one: Step): Claim[] =>
      // A member of an argument is the call again, with that member. Any other is only a part of the call.
      one.member !== undefined || (one.call === step.call && !one.continues)
        ? claimsOf([one], caller, first, isCall && one.call !== step.call)
        : claimsOf([one], own, first)
    return [
      ...(isCall ? [{ file: caller, code: step.call, expected: step.result }] : []),
      ...tests.map(({ checked, pattern, holds }) => ({
        file: own,
        code: `(${checked}) extends (${pattern}) ? true : false`,
        expected: String(holds),
      })),
      ...step.steps.flatMap(inner),
    ]
  })
}

/** What each claim's code comes to; nothing where a type was cut short, or has a name that is not in reach. */
async function evaluate(claims: readonly Claim[]): Promise<(Shape | undefined)[]> {
  const overlay: Record<string, string> = {}
  for (const [at, { file, code }] of claims.entries()) {
    // A symbol key is printed by its last name alone, as `[iterator]`.
    if (/\[\w+\]\??: |…|\.\.\. \d+ more|\.\.\.[;>,\]]/.test(code)) continue
    overlay[file] = `${overlay[file] ?? readText(file)}\n;type $claim${at} = ${code};`
  }
  return compiler.run({ ...spec, overlay }, async (program) => {
    const sources = await Promise.all(Object.keys(overlay).map((file) => program.source(nameOf(file))))
    const aliases = sources.flatMap(({ statements }) => statements.filter(isTypeAliasDeclaration))
    const byName = new Map(aliases.map(({ name, type }) => [name.text, type]))
    return Promise.all(
      claims.map(async (_, at) => {
        const type = byName.get(`$claim${at}`)
        const named = type ? descendants(type).filter((one) => isTypeReferenceNode(one) || isTypeQueryNode(one)) : []
        const found = await Promise.all(named.map((one) => program.types.at(one)))
        return !type || found.some((one) => one.isErrorType()) ? undefined : program.shapeOf(type)
      }),
    )
  })
}

function equality(a: string, b: string): string {
  return `(<$G>() => $G extends (${a}) ? 1 : 2) extends (<$G>() => $G extends (${b}) ? 1 : 2) ? true : false`
}

function faultOf(trace: Trace, { name, result }: Sample): string | undefined {
  const last = trace.steps.at(-1)
  if (trace.result !== result) return `the result is ${trace.result}, and not ${result}`
  if (!last?.call.startsWith(name)) return `it has no step: ${trace.notes.join(' ')}`
  return trace.notes.find((note) => note.includes('cannot go into'))
}

try {
  const samples = await compiler.run(spec, samplesIn)
  const claims = new Map<string, Claim>()
  let traced = 0
  for (const sample of samples) {
    const { file, line, column } = sample
    const trace = await traceInProject({ file, line, column }).catch(errorMessage)
    const fault = typeof trace === 'string' ? trace : faultOf(trace, sample)
    if (fault) console.log(`${nameOf(file)}:${line}:${column}: ${fault}`)
    else traced++
    for (const claim of typeof trace === 'string' ? [] : claimsOf(trace.steps, file, file)) {
      claims.set(JSON.stringify(claim), claim)
    }
  }
  const all = [...claims.values()].filter(({ expected }) => expected !== '…')
  const got = await evaluate(all)
  const unlike = all.flatMap((claim, at) =>
    got[at] && briefly(got[at]) !== claim.expected ? [{ claim, got: got[at] }] : [],
  )
  // One type can be printed in several ways, so the compiler compares these.
  const meant = await evaluate(unlike.map(({ claim }) => ({ ...claim, code: claim.expected })))
  const equal = await evaluate(unlike.map(({ claim }) => ({ ...claim, code: equality(claim.code, claim.expected) })))
  const unread = unlike.filter((_, at) => !meant[at])
  const differing = unlike.filter(
    ({ got }, at) => meant[at] && !same(got, meant[at]) && !(equal[at] && briefly(equal[at]) === 'true'),
  )
  for (const { claim, got } of differing) console.log(JSON.stringify({ ...claim, got: briefly(got) }))
  const agreeing = got.filter(Boolean).length - unread.length - differing.length
  console.log(`${traced} of ${samples.length} types were traced to the compiler's result.`)
  console.log(`Of ${all.length} distinct calls and tests, ${agreeing} agree and ${differing.length} differ.`)
  console.log(`The rest cannot be read back from their printed form; ${unread.length} of them for the result alone.`)
} finally {
  await compiler.close()
}
