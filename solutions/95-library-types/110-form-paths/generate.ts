import type { Generate } from 'typedrill'

const LEAVES = ['string', 'number', 'boolean', 'bigint', 'Date', "'church' | 'civil'", 'string[]', '{ id: number }']
const LEAF_STEPS = ['length', 'toString', 'getTime', 'toFixed', 'valueOf', 'nope', '']

export const generate: Generate = ({ pick, keys, given, feature, chance, size, lookalike, object, each }) => {
  if (chance(0.01)) return { use: `(form: { at: [1, 2?] }) => setField(form, 'at.1', ${each(['2', 'undefined'])})`, refused: false }
  if (chance(0.03)) {
    const members = lookalike().filter(({ key, type }) => key.kind !== 'number' && !type.includes('=>'))
    const form = `{ at: ${object(members).replace(/\}$/, members.length > 0 ? '; id: 7 }' : 'id: 7 }')} }`
    return { use: `(form: ${form}) => setField(form, 'at.id', 7)`, refused: false }
  }
  const leaf = pick(LEAVES)
  const fault = pick(['none', 'none', 'none', 'none', 'step', 'step', 'past the end', 'value', 'value', 'dots'])
  const depth = size('depth', 1, 4, 9)
  const faultAt = fault === 'step' ? pick([...Array(depth).keys()]) : -1
  const steps: string[] = []
  const allowed: string[] = [leaf]
  let form: string = leaf
  // The form is built from the leaf outwards, and its outermost level is an object.
  for (let level = 0; level < depth; level++) {
    const kind = level === depth - 1 ? 'object' : pick(['object', 'array', 'tuple'])
    const absent = pick(kind === 'object' ? [[], [], ['null'], ['undefined'], ['null', 'undefined']] : [[], [], ['null']])
    const child = absent.some((one) => one === 'null') ? `${form} | null` : form
    const modifier = pick(['', '', 'readonly '])
    const key = keys(1, 1, ['plain', 'built-in'])[0]?.source ?? ''
    const [type, right, wrong] = ({
      object: [`{ ${modifier}${key}${absent.some((one) => one === 'undefined') ? '?' : ''}: ${child}; other: 1 }`, [key], ['nope', '0', 'hasOwnProperty', `${key}s`]],
      array: [`${modifier}(${child})[]`, ['0', '12', '${number}'], ['length', 'map', 'first', '1x', '${string}']],
      tuple: [`${modifier}[RegExp, ${child}]`, ['1'], ['2', 'length', 'at', '-1', '${number}']],
    } as const)[kind]
    const step = level === faultAt ? pick(wrong) : pick(right)
    if (kind !== 'object') feature(`${modifier}${kind} ${level === faultAt || fault === 'none' ? step : ''}`)
    if (level === 0) allowed.push(...absent)
    else if (fault === 'none') feature(`through ${absent}`)
    steps.unshift(step)
    form = type
  }
  if (fault === 'past the end') steps.push(pick(LEAF_STEPS))
  if (fault === 'dots') steps.splice(pick([0, 1, steps.length]), 0, '')
  const [path, isWrongPath] = [steps.join('.'), fault !== 'none' && fault !== 'value']
  const value = isWrongPath
    ? pick([leaf, leaf, 'any', 'undefined', 'number'])
    : fault === 'value'
      ? pick([`${leaf} | null`, `${leaf} | undefined`, 'RegExp', 'unknown'])
      : pick(allowed)
  if (fault === 'none' && /\d\.\d/.test(path)) feature(`two indexes, last ${/\d\.\d+$/.test(path)}`)
  if (fault === 'past the end') feature(`into ${leaf}`)
  if (fault === 'past the end' && value === 'any' && /toString|valueOf/.test(steps.at(-1) ?? '')) feature(`a method of ${leaf}`)
  if (fault === 'step' && value === leaf) feature(`a wrong step ${steps[depth - 1 - faultAt]?.replace(/^[^$]*s$/, 's')}, last ${faultAt === 0}`)
  if (isWrongPath) feature(`${fault} with ${value === leaf ? 'its type' : value}`)
  const written = path.includes('$') ? given(`declare const path: \`${path}\``) : `'${path}'`
  const name = given(`${pick(['type Form =', 'interface Form'])} ${form}`)
  if (chance(0.02)) return { use: `(form: ${name}, path: string, value: ${value}) => setField(form, path, value)`, refused: true }
  const refused = isWrongPath || (value !== leaf && !allowed.includes(value.split(' | ').at(-1) ?? ''))
  return { use: `(form: ${name}, value: ${value}): ${name} => setField(form, ${written}, value)`, refused }
}
