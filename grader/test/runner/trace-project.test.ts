import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { PLAIN } from '../../src/core/report/style.ts'
import { formatTrace } from '../../src/core/report/trace-text.ts'
import { traceInProject } from '../../src/runner/trace-project.ts'
import { folder } from '../support/files.ts'

const all = (steps) => steps.flatMap((step) => [step, ...all(step.steps)])
const calls = ({ steps }) => all(steps).map(({ call, result }) => `${call} → ${result}`)
const config = (compilerOptions, more = {}) =>
  JSON.stringify({ compilerOptions: { strict: true, lib: ['es2022'], ...compilerOptions }, ...more })

/** Traces in `main.ts` of a new project. */
function traceIn(files, request, options = {}) {
  const dir = folder({ 'tsconfig.json': config({}), ...(typeof files === 'string' ? { 'main.ts': files } : files) })
  return traceInProject({ file: join(dir, 'main.ts'), ...request }, options)
}

const WRAP = 'type Wrap<T> = T extends string ? [T] : T'

test('follows an alias however it is reached, names its file, and writes nothing', async () => {
  const wrap = (name) => WRAP.replace('Wrap', name)
  const files = {
    'tsconfig.json': config({ module: 'preserve', incremental: true, paths: { '@/*': ['./lib/*'] } }),
    'lib/renamed.ts': `#!/usr/bin/env node\n${wrap('Inner')}\nexport type { Inner as Outer }`,
    'lib/barrel.ts': "export * from './renamed'\nexport * as all from './spaces'",
    'lib/spaces.ts': `export namespace A.B { ${wrap('Secret')}; export type Deep<T> = Secret<T> }`,
    'lib/default.ts': `${wrap('Main')}\nexport default Main`,
    'lib/valued.ts': `export const Both = 1\nexport ${wrap('Both')}`,
    'globals.d.ts': `${wrap('Global')}\ndeclare module 'ambient' { ${wrap('Ambient')} }`,
    'node_modules/old/index.d.ts': `declare function old(): void\ndeclare namespace old { ${wrap('Old')} }\nexport = old`,
    'node_modules/whole/index.d.ts': `${wrap('Whole')}\nexport = Whole`,
    'broken.ts': 'const a: string = 1; type Oops = [',
    'main.ts': `import type { Outer as Mine, all } from '@/barrel'
import type Default from './lib/default'
import { Both } from './lib/valued'
import type { Ambient } from 'ambient'
import old = require('old')
import Whole = require('whole')
const wrong: number = ''
type All = [Mine<'a'>, all.A.B.Deep<'b'>, Default<'c'>, Both<'d'>, Global<'e'>, Ambient<'f'>, old.Old<'g'>, Whole<'h'>, import('./lib/renamed').Outer<'i'>]`,
  }
  const dir = folder(files)
  const before = readdirSync(dir, { recursive: true })
  const { steps, notes } = await traceInProject({ file: join(dir, 'main.ts'), line: 8 })
  const at = (file, line) => [join(dir, file), line]
  expect(notes).toEqual([])
  expect(
    all(steps).map(({ call, result, branch, place = branch }) => [call, result, resolve(place.file), place.line]),
  ).toEqual([
    ["Mine<'a'>", "['a']", ...at('lib/renamed.ts', 2)],
    ["all.A.B.Deep<'b'>", "['b']", ...at('lib/spaces.ts', 1)],
    ["Secret<'b'>", "['b']", ...at('lib/spaces.ts', 1)],
    ["Default<'c'>", "['c']", ...at('lib/default.ts', 1)],
    ["Both<'d'>", "['d']", ...at('lib/valued.ts', 2)],
    ["Global<'e'>", "['e']", ...at('globals.d.ts', 1)],
    ["Ambient<'f'>", "['f']", ...at('globals.d.ts', 2)],
    ["old.Old<'g'>", "['g']", ...at('node_modules/old/index.d.ts', 2)],
    ["Whole<'h'>", "['h']", ...at('node_modules/whole/index.d.ts', 1)],
    ["Outer<'i'>", "['i']", ...at('lib/renamed.ts', 2)],
  ])
  expect(readdirSync(dir, { recursive: true })).toEqual(before)
  for (const [name, text] of Object.entries(files)) expect(readFileSync(join(dir, name), 'utf8')).toBe(text)
})

test('tells apart two aliases of one name, and finds one inside a function', async () => {
  const main = `import type { Go } from './other'
type Help<T> = [T, 'main']
export function run() {
  type Local<T> = Help<Go<T>> // é😀
  type Here = Local<1>
}`
  const other = "type Help<T> = [T, 'other']\nexport type Go<T> = Help<T>"
  const found = await traceIn({ 'main.ts': main, 'other.ts': other }, { line: 5 })
  expect(calls(found)).toEqual([
    "Local<1> → [[1, 'other'], 'main']",
    "Go<1> → [1, 'other']",
    "Help<1> → [1, 'other']",
    "Help<[1, 'other']> → [[1, 'other'], 'main']",
  ])
  expect(found.steps[0].place).toEqual({ line: 4, column: 19, length: 11 })
})

test('takes the options of the tsconfig.json that has the file, baseUrl included, or else strict ones', async () => {
  const type = 'null extends string ? 1 : 0'
  const app = config({ strict: false, baseUrl: 'src' }, { include: ['*.ts'] })
  const files = {
    'tsconfig.json': JSON.stringify({ files: [], references: [{ path: './app.json' }] }),
    'app.json': app,
    'src/wrap.ts': `export ${WRAP}`,
    'main.ts': "import type { Wrap } from 'wrap'",
  }
  expect(calls(await traceIn(files, { type: `Wrap<${type}>` })).at(-1)).toBe('Wrap<1> → 1')
  expect((await traceInProject({ file: join(folder({ 'a.ts': '' }), 'a.ts'), type })).result).toBe('0')
  const broken = await traceIn(
    { 'main.ts': WRAP, 'tsconfig.json': '{ "extends": "./lost.json" }' },
    { type: 'Wrap<1>' },
  )
  expect([broken.result, broken.notes[0]]).toEqual(['1', expect.stringContaining('lost.json')])
})

test("reads an editor's unsaved text in place of the file", async () => {
  const found = await traceIn('type A = 1', { text: `${WRAP}\ntype A = Wrap<'new'>`, line: 2 })
  expect(calls(found)).toEqual(["Wrap<'new'> → ['new']"])
})

test('opens a built-in only when asked', async () => {
  const main = "type A = Uppercase<Exclude<'a' | 'b', 'a'>>"
  expect(await traceIn(main, { line: 1 })).toMatchObject({ steps: [], notes: [expect.stringContaining('--built-ins')] })
  const { steps } = await traceIn(main, { line: 1 }, { builtIns: true })
  expect(steps).toMatchObject([{ call: "Exclude<'a' | 'b', 'a'>", steps: [{ result: 'never' }, { result: "'b'" }] }])
  expect(steps[0].place.file).toMatch(/lib\.es5\.d\.ts$/)
})

const PLACES = `${WRAP}
type Pair = [Wrap<'a'>, Wrap<'b'>]
declare function wrap<const T>(value: T): Wrap<T>
const made = wrap('c')
interface Shelf {
  top: Wrap<'d'>
}
type Long = Wrap<
  'e'
>
type Of = typeof made

type Bad = Wrap<Missing>
function use(one: Wrap<'f'>): Wrap<1> { return 1 }`

test.each([
  [2, undefined, "[['a'], ['b']]", 2],
  [2, 6, "[['a'], ['b']]", 2],
  [2, 26, "['b']", 1],
  [2, 31, "['b']", 1],
  [4, undefined, "['c']", 1],
  [4, 15, "['c']", 1],
  [5, undefined, "{ top: ['d'] }", 1],
  [6, undefined, "['d']", 1],
  [9, undefined, "['e']", 1],
  [14, undefined, "(one: ['f']) => 1", 2],
  [11, undefined, "['c']", 1],
])('line %s, column %s is %s', async (line, column, result, steps) => {
  const found = await traceIn(PLACES, { line, column })
  expect([found.result, found.steps.length]).toEqual([result, steps])
})

test.each([
  [{ line: 1 }, 'depends on T. Trace a use of it, or give its arguments: --type "Wrap<…>"'],
  [{ line: 12 }, 'no type, declaration or call on line 12'],
  [{ line: 15 }, 'the file has 14 lines'],
  [{ line: 2, column: 99 }, 'line 2 has 34 characters'],
  [{ type: 'Warp<1>' }, "Cannot find name 'Warp'"],
  [{}, 'Say what to trace'],
])('refuses %j', (request, message) => expect(traceIn(PLACES, request)).rejects.toThrow(message))

test('a refused call is headed by its refusal, once, and an error beside a call is not its own', async () => {
  const text = `${WRAP}\ndeclare function send<T>(value: T, as: Wrap<T>): void\nsend('a', 2)\nconst sent = send(1, 1), n: 1 = 2`
  const printed = formatTrace(await traceIn(text, { line: 3 }), text, PLAIN)
  expect(printed).toMatch(/^ {2}send\('a', 2\)\n {2}got +does not compile\n {2}The compiler says: Argument/)
  expect(printed.match(/The compiler says/g)).toHaveLength(1)
  expect((await traceIn(text, { line: 4, column: 14 })).result).toBe('void')
})

test('says what the compiler finds wrong in the type, and when it gives up or goes past a limit', async () => {
  expect((await traceIn(PLACES, { line: 13 })).notes[0]).toContain("Cannot find name 'Missing'")
  const endless = await traceIn('type Go<T> = T extends 0 ? Go<T> : 1\ntype A = Go<0>', { line: 2 })
  expect([endless.wrong.reason, endless.notes[0]]).toEqual([
    expect.stringContaining('no progress'),
    expect.stringContaining('gives up'),
  ])
  const slow =
    "type Two<N extends 0[], P = ''> = N extends [0, ...infer R extends 0[]] ? [Two<R, [P, 0]>, Two<R, [P, 1]>] extends [1, 1] ? 1 : 0 : 1"
  await expect(traceIn(slow, { type: `Two<[${Array(30).fill(0)}]>` }, { timeout: 0.2 })).rejects.toThrow(
    'time limit of 0.2 s',
  )
})

test.each([
  ["{ a: Wrap<'a'>; b: Wrap<'b'> }['a']", ['a']],
  ["{ a: Wrap<'a'>; b: Wrap<'b'>; c: Wrap<'c'> }['a' | 'c']", ['a', 'c']],
  ["{ a: { a: Wrap<'a'>; b: Wrap<'b'> }; b: Wrap<'c'> }['a']['b']", ['b']],
  ["[Wrap<'a'>, Wrap<'b'>][1]", ['b']],
  ["[Wrap<'a'>, Wrap<'b'>][number]", ['a', 'b']],
  ["Both<'a', 'b'>['second']", ['b']],
  ["keyof Both<'a', 'b'>", []],
  ["{ [K in 'a' | 'b']: Wrap<K> }['b']", ['b']],
  ["{ [K in 'a' | 'b' as `x${K}`]: Wrap<K> }['xa']", ['a']],
  ["Wrap<{ a: Wrap<'a'>; b: Wrap<'b'> }>['a']", ['a', 'b']],
])('%s has steps only for what it uses', async (type, used) => {
  const { steps } = await traceIn(`${WRAP}\ntype Both<A, B> = { first: Wrap<A>; second: Wrap<B> }`, { type })
  expect(all(steps).flatMap(({ call, key }) => (key ? [] : (/^Wrap<'(.)'>$/.exec(call)?.[1] ?? [])))).toEqual(used)
})

test('follows a recursion that an index steers to its end', async () => {
  const main =
    "type Up<A extends 0[]> = { go: Up<[...A, 0]>; stop: A['length'] }[A['length'] extends 12 ? 'stop' : 'go']"
  const turns = all((await traceIn(main, { type: 'Up<[]>' })).steps).filter(({ call }) => call.startsWith('Up<'))
  expect(turns.map(({ result, note }) => [result, note])).toEqual(Array(13).fill(['12', undefined]))
})

test('traces a chain of 100 tests within the time limit', async () => {
  const chain = Array.from({ length: 100 }, (_, at) => `T extends ${at} ? 'is ${at}' :`).join('\n')
  const [step] = (await traceIn(`type Name<T> =\n${chain} never`, { type: 'Name<99 | 3>' })).steps
  expect(step.steps.map(({ tests, result }) => [tests.length, result])).toEqual([
    [4, "'is 3'"],
    [100, "'is 99'"],
  ])
})

test('follows the parameter that refuses a call, and a method with the arguments of its class', async () => {
  const lib = `type NonEmpty<T> = T extends '' ? never : T
export namespace Api { export declare function send<T extends string>(text: T & NonEmpty<T>): void }
export class Box<V> { with<const K>(key: K): Both<V, K> { throw key } }
type Both<A, B> = A extends B ? 1 : [A, B]`
  const main = `import { Api, Box } from './lib'
interface Own { a: 1 }
Api.send<''>('')
const both = new Box<Own>().with('k')`
  const files = { 'main.ts': main, 'lib.ts': lib }
  const refused = await traceIn(files, { line: 3 })
  expect(refused.steps[0].steps).toMatchObject([
    { parameter: 'text', result: 'never', steps: [{ call: "NonEmpty<''>", result: 'never' }] },
  ])
  expect(refused.notes[0]).toContain("not assignable to parameter of type 'never'")
  expect(calls(await traceIn(files, { line: 4 })).at(-1)).toBe("Both<{ a: 1 }, 'k'> → [{ a: 1 }, 'k']")
})

test('charges the work to the alias that does it, and not to its callers', async () => {
  const main = `type Count<N, A extends 0[] = []> = A['length'] extends N ? A['length'] : Count<N, [...A, 0]>
type Light<T> = [T]
type Top<N> = N extends number ? [Light<N>, Count<N>] : never`
  const { costs, instantiations } = await traceIn(main, { type: 'Top<60>' })
  expect(costs[0]).toMatchObject({ alias: 'Count', calls: 61, place: { line: 1 } })
  expect(costs[1].instantiations * 10).toBeLessThan(costs[0].instantiations)
  expect(instantiations).toBeGreaterThan(60)
})

test('prints an `undefined` that was written after `?`, where the project tells the two apart', async () => {
  const type = '[{ a?: 1; b?: 1 | undefined }, 1?, (1 | undefined)?]'
  const files = { 'main.ts': '', 'tsconfig.json': config({ exactOptionalPropertyTypes: true }) }
  expect((await traceIn(files, { type })).result).toBe(type)
})

test('goes through a long call once, and keeps steps for what follows a call that is too long', async () => {
  const main = `${WRAP}
type Same<T> = T extends unknown ? T : never
type Ten = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9`
  const twice = await traceIn(main, { type: '[Same<`${Ten}${0 | 1}`>, Same<`${Ten}${0 | 1}`>]' })
  expect(twice.steps.map(({ steps, note }) => [steps.length, note])).toEqual([
    [20, undefined],
    [0, expect.stringContaining('an earlier one')],
  ])
  const long = await traceIn(main, { type: "[Same<`${Ten}${Ten}${Ten}${0 | 1 | 2}`>, Wrap<'a'>]" }, { timeout: 60 })
  expect(long.steps).toMatchObject([{ note: expect.stringContaining('limit') }, { tests: [{ holds: true }] }])
})

test('follows the members of an interface that a call returns, but for those that depend on `this`', async () => {
  const main = `${WRAP}
interface Box<T> { value: Wrap<T>; self: Wrap<this['value']> }
declare function box<const T>(value: T): Box<T>
const made = box('a')`
  const whole = "{ value: ['a']; self: ['a'] }"
  expect(calls(await traceIn(main, { line: 4 }))).toEqual([
    `box('a') → ${whole}`,
    `Box<'a'> → ${whole}`,
    "Wrap<'a'> → ['a']",
  ])
})
