import { topLevelNames } from './tokens.ts'

/** Lines to end an answer and its cases with, so that both are modules and the cases see every name of the answer. */
export function bridge(answer: string, cases: string): { exports: string; imports: string } {
  const declared = topLevelNames(answer)
  const names = [...new Set(declared.map(({ name }) => name))]
  const unexported = names.filter((name) => !declared.some((one) => one.name === name && one.isExported))
  const imported = [...cases.matchAll(/^\s*;?import\b([^'"]*)from/gm)].flatMap(
    ([, clause = '']) => clause.match(/[\w$]+/g) ?? [],
  )
  const taken = new Set([...topLevelNames(cases).map(({ name }) => name), ...imported])
  return {
    exports: `\n;export { ${unexported.join(', ')} }`,
    imports: `\n;import { ${names.filter((name) => !taken.has(name)).join(', ')} } from './template'`,
  }
}
