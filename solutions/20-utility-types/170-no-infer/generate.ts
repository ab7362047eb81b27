import type { Generate } from 'typedrill'

/** Where the parameter may stand, and an argument that puts a value there. */
const places = [
  ['MyNoInfer<T>', '$'],
  ['MyNoInfer<T>[]', '[$]'],
  ['[MyNoInfer<T>]', '[$]'],
  ['{ first: MyNoInfer<T> }', '{ first: $ }'],
  ['MyNoInfer<T> | undefined', '$'],
] as const
const choices = { string: ["'yes'", "'no'", "''"], number: ['0', '1', '5'] }

export const generate: Generate = ({ pick, some, chance, list, given, union, among, each, anyValue }) => {
  if (chance(0.4)) {
    const type = chance(0.2)
      ? each(['{}', 'void', 'object', 'undefined', 'null', 'never', 'any', 'unknown', 'boolean'])
      : union(list(anyValue, 1, 2))
    return { type: `MyNoInfer<${type}>`, expected: type }
  }
  const [place, argument] = pick(places)
  if (chance(0.2)) {
    const prefill = given(`declare function prefill<T>(value: ${place}): T`)
    const only = pick(["'yes'", '7', 'true', 'null', '{ id: 7 }', '[7]', '() => 7'])
    return { call: `${prefill}(${argument.replace('$', only)})`, expected: 'unknown' }
  }
  const kind = pick(['string', 'number'])
  const [offered, first] = [some(choices[kind], 1, 2), pick(choices[kind])]
  const pairs = among([['choices: T[]', `[${offered.join(', ')}]`]], [`first: ${place}`, argument.replace('$', first)])
  const menu = given(`declare function menu<T extends ${kind}>(${pairs.map(([parameter]) => parameter).join(', ')}): T`)
  const call = `${menu}(${pairs.map(([, passed]) => passed).join(', ')})`
  return offered.includes(first) ? { call, expected: union(offered) } : { use: call, refused: true }
}
