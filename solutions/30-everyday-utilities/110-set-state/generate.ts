import type { Generate } from 'typedrill'

const fields = [
  { type: 'number', good: ['0', '180'], bad: ["'180'", '() => 180'] },
  { type: 'string', good: ["''", "'fan'"], bad: ['7'] },
  { type: 'boolean', good: ['true', 'false'], bad: ['0'] },
  { type: "'fan' | 'grill'", good: ["'fan'"], bad: ["'steam'"] },
  { type: 'string | number', good: ["'low'", '7'], bad: ['true'] },
  { type: 'number[]', good: ['[]', '[1, 2]'], bad: ['1', "[1, '2']"] },
  { type: '[number, number]', good: ['[1, 2]'], bad: ['[1]'] },
  { type: '{ days: number; on: boolean }', good: ['{ days: 7, on: true }'], bad: ['{ days: 7 }'] },
  { type: '(() => number)', good: ['() => 7'], bad: ['7'] },
]

export const generate: Generate = ({ pick, chance, feature, given, keys, object, union, each }) => {
  const all = keys(2, 4, ['plain', 'built-in', 'quoted', 'number']).map((key) => {
    const field = pick(fields)
    const absent = pick([[], [], ['null'], ['undefined'], ['null', 'undefined']]) as readonly string[]
    return {
      ...field,
      key,
      absent,
      readonly: chance(0.15),
      optional: chance(0.3),
      type: union([field.type, ...absent]),
    }
  })
  const own = all.slice(1)
  const state = given(`declare const state: ${object(own, { named: true })}`)
  const { key, good, bad, absent, optional, readonly } = pick(all)
  const call = (passed: string): string => `setState(${state}, ${key.type}, ${passed})`
  if (chance(0.02)) return { use: `setState(${state}, ${given('declare const name: string')}, ${pick(good)})`, refused: true }
  if (key === all[0]?.key) {
    feature(`stranger: ${key.kind}`)
    return { use: call(pick(['undefined', ...own.flatMap((one) => one.good)])), refused: true }
  }
  if (chance(0.4)) {
    const passed = pick(['null', 'undefined'])
    feature(`${passed} for ${optional ? 'optional' : 'required'} ${absent}`)
    return { use: call(passed), refused: !absent.includes(passed) && !(optional && passed === 'undefined') }
  }
  if (chance(0.25)) return { use: call(each(bad)), refused: true }
  if (chance(0.2)) return { use: call(pick(pick(own).good)) }
  feature(`sets a ${key.kind} key`)
  feature(`sets optional ${optional}, readonly ${readonly}`)
  return { type: `Debug<typeof ${given(`const result = ${call(pick(good))}`)}>`, expected: object(own) }
}
