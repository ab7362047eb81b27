import type { Generate } from 'typedrill'

/** Constructors, with arguments that they take and arguments that they refuse. */
const CONSTRUCTORS: [source: string, taken: string[], refused: string[]][] = [
  ['', [''], ['1']],
  ['constructor(gold: number);', ['1'], ['', "'a'", '1, 2', 'undefined']],
  ['constructor(gold: number, key?: string);', ['1', "1, 'a'", '1, undefined'], ['', '1, 2', "1, 'a', 2"]],
  ['constructor(gold: number, ...keys: string[]);', ['1', "1, 'a', 'b'"], ['', "1, 'a', 2"]],
  ['constructor(gold: number); constructor(key: string, locked: boolean);', ['1', "'a', true"], ["'a'", '1, true']],
]
/** Members, with the name and type that they are read by. */
const MEMBERS = [
  ['gold: number', 'gold', 'number'],
  ['key?: string', 'key', 'string | undefined'],
  ['open(): boolean', 'open', '() => boolean'],
  ['readonly size: 1 | 2', 'size', '1 | 2'],
] as const
const NAMES = ['name: string', 'readonly name: string', "name: 'chest'", 'get name(): string']
const NOT_NAMES = ['', 'name?: string', 'name: number', 'name: string | null', 'name: string | undefined', 'private name: string', 'static name: string', 'name(): string']

export const generate: Generate = ({ pick, given, feature, each }) => {
  const [constructors, taken, refused] = pick(CONSTRUCTORS)
  const [member, key, type] = pick(MEMBERS)
  const declare = (body: string, modifier = '') => given(`declare ${modifier}class Chest { ${body} }`)
  const mixed = (base: string) => {
    const once = `withHealth(${base})`
    const form = pick(['once', 'once', 'twice', 'extended'])
    return form === 'extended' ? given(`class Sturdy extends ${once} {}`) : given(`const Sturdy = ${form === 'once' ? once : `withHealth(${once})`}`)
  }
  const name = pick(NAMES)
  const kind = pick(['arguments', 'arguments', 'arguments', 'member', 'static', 'added', 'private', 'readonly', 'abstract', 'no name', 'no class'])
  feature(kind)
  if (kind === 'arguments') {
    const list = pick([...taken, ...refused])
    feature(`${constructors} ${list}`)
    return { use: `new ${mixed(declare(`${constructors} name: string`))}(${list})`, refused: refused.includes(list) }
  }
  if (kind === 'member') return { call: `new ${mixed(declare(`${name}; ${member}`))}().${key}`, expected: type }
  if (kind === 'static') return { call: `${mixed(declare(`${name}; static ${member}`))}.${key}`, expected: type }
  if (kind === 'readonly') return { use: `new ${mixed(declare(`${name}; readonly size: 1`))}().size = 1`, refused: true }
  if (kind === 'no name') return { use: `withHealth(${declare(each(NOT_NAMES), pick(['', 'abstract ']))})`, refused: true }
  if (kind === 'no class') return { use: `withHealth(${pick(["() => ({ name: 'a' })", "{ name: 'a' }", "'Chest'", 'null'])})`, refused: true }
  if (kind === 'added') {
    const sturdy = mixed(declare(name))
    const [call, expected] = pick([[`${sturdy}.fullHealth`, 'number'], [`new ${sturdy}().health`, 'number'], [`new ${sturdy}().hit(1)`, 'string']])
    return { call, expected }
  }
  if (kind === 'private') {
    const base = declare(`${name}; ${pick(['private', 'protected'])} gold: number`)
    return { use: `const chest: ${base} = new ${mixed(base)}()`, refused: false }
  }
  const base = `withHealth(${declare(`${constructors} ${name}; static lid: 1; abstract open(): void`, 'abstract ')})`
  const [use, isRefused] = pick([
    [`new (${base})(${taken[0]})`, true],
    [`new (withHealth(${base}))(${taken[0]})`, true],
    [`class Box extends ${base} { open() {} }; new Box(${taken[0]}).hit(Box.lid)`, false],
    [`class Box extends ${base} { open() {} }; new Box(${refused[0]})`, true],
  ])
  return { use, refused: isRefused }
}
