// What a browser or a test runner would have provided to a learner's files.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { manifestOf } from '../compiler/executable.ts'
import { isModule, topLevelNames } from '../core/inspect/tokens.ts'

const BROWSER = {
  console: 'declare var console: { [method: string]: (...data: any[]) => void }',
  alert: 'declare function alert(message?: any): void',
}

/** Nothing is run, so these take any call. The function in the union gives a callback's parameters a type. */
const RUNNER_TYPE = `interface $Runner {
  <_ = unknown>(...args: (((...given: any[]) => unknown) | {} | null | undefined | void)[]): $Runner
  [member: string]: $Runner
}`
const AT_RUN_TIME = 'it test describe suite expect assert vi jest beforeEach afterEach beforeAll afterAll'.split(' ')
const RUNNER: Record<string, string> = {
  ...Object.fromEntries(AT_RUN_TIME.map((name) => [name, '$Runner'])),
  expectTypeOf: "typeof import('expect-type').expectTypeOf",
  assertType: '<T>(value: T) => void',
}
const RUNNER_MODULES = ['vitest', '@jest/globals', 'node:test', 'bun:test', 'mocha']
const RUNNER_CALL = new RegExp(`(?<![.\\w$])(${Object.keys(RUNNER).join('|')})(\\.\\w+)*[(<]`)

/** The declaration files to compile the texts with. A name that one of them declares globally is left to it. */
export function hostFilesFor(texts: readonly string[]): Record<string, string> {
  const usesRunner = texts.some((text) => RUNNER_CALL.test(text) || RUNNER_MODULES.some((one) => text.includes(one)))
  const scripts = texts.filter((text) => (usesRunner || /console|alert/.test(text)) && !isModule(text))
  const declared = scripts.flatMap(topLevelNames).map(({ name }) => name)
  const isFree = ([name]: [string, string]): boolean => !declared.includes(name)
  const browser = Object.entries(BROWSER).filter(isFree)
  const host = { 'host.d.ts': browser.map(([, declaration]) => declaration).join('\n') }
  if (!usesRunner) return host

  const members = Object.entries(RUNNER)
  const exported = members.map(([name, type]) => `export const ${name}: ${type}`).join('\n')
  const runner = [
    RUNNER_TYPE,
    ...members.filter(isFree).map(([name, type]) => `declare var ${name}: ${type}`),
    ...RUNNER_MODULES.map((module) => `declare module '${module}' {\n${exported}\nexport default test\n}`),
  ]
  const usesExpectType = texts.some((text) => text.includes('expectTypeOf'))
  return { ...host, 'runner.d.ts': runner.join('\n'), ...(usesExpectType ? expectTypeFiles() : {}) }
}

/** Vitest's `expectTypeOf` is this package's, so its verdicts are Vitest's own. */
function expectTypeFiles(): Record<string, string> {
  const folder = join(dirname(manifestOf('expect-type')), 'dist')
  const names = readdirSync(folder).filter((name) => name.endsWith('.d.ts'))
  return Object.fromEntries(
    names.map((name) => [`node_modules/expect-type/${name}`, readFileSync(join(folder, name), 'utf8')]),
  )
}
