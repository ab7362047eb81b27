// The awkward inputs that the vocabulary draws from. A lesson that is added here reaches every generator.
import type { KeyKind, ValueKind } from '../generator.ts'

export const KEYS: Record<KeyKind, readonly string[]> = {
  plain: ['id', 'port', 'fare', 'deck', 'lastStop', 'x', 'Id', 'ports', '_tag', 'été'],
  'built-in': ['length', 'name', 'then', 'size', 'prototype'],
  inherited: ['constructor', 'valueOf', 'toString'],
  quoted: ["'first-class'", "'on time'", "'a.b'", "''", "'7'"],
  number: ['0', '1', '12', '1.5'],
  symbol: ['tag', 'mark'],
}

/** Keys that a loose test takes for each other. */
export const TWINS: readonly (readonly string[])[] = [
  ['id', 'Id'],
  ['port', 'ports'],
  ['1', '12'],
  ['tag', 'mark'],
]

/** Right answers say `T extends Object`, which refuses an object that has one of these keys with another type. */
export const INHERITED_TYPES: ReadonlyMap<string, string> = new Map([
  ['constructor', '() => void'],
  ['valueOf', '() => number'],
  ['toString', '() => string'],
])

/** With these types, a plain object passes for an array, a function or a promise. */
export const USUAL_TYPES: ReadonlyMap<string, string> = new Map([
  ['length', 'number'],
  ['size', 'number'],
  ['name', 'string'],
  ['then', '() => void'],
  ['prototype', 'object'],
])

export const LOOKALIKES: readonly (readonly string[])[] = [
  ['length: number'],
  ['0: string', 'length: 1'],
  ['map: () => void', 'push: () => void'],
  ['name: string', 'length: number'],
  ['name: string', 'message: string'],
  ['call: () => void', 'apply: () => void', 'bind: () => void'],
  ['prototype: 7', 'getTime: 7'],
  ['getTime: () => number', 'toISOString: () => string'],
  ['size: number', 'has: () => boolean', 'get: () => void'],
  ['then: () => void'],
]

export const VALUES: Record<ValueKind, readonly string[]> = {
  primitive: ['string', 'number', 'boolean', 'bigint', 'symbol'],
  literal: ["'Oban'", "''", '0', '7', 'true', 'false'],
  nullish: ['null', 'undefined'],
  nullable: ['string | null', 'number | undefined', 'Date | null | undefined'],
  union: ["'day' | 'night'", 'string | number', 'string | string[]'],
  array: ['string[]', 'readonly number[]', '(number | undefined)[]'],
  tuple: ['[]', '[string, number]', 'readonly [7]'],
  object: ['{ id: number }', '{ readonly at?: string }', '{ length: number }', '{ name: string; message: string }'],
  function: ['() => void', '(id: number) => string'],
  'built-in': ['Date', 'Promise<string>', 'Map<string, number>', 'RegExp'],
  any: ['any'],
  unknown: ['unknown'],
  never: ['never'],
  rare: [
    ...['-1', '7n', "'7'", 'Uppercase<string>', '{}', 'object', 'Function', 'new () => Date', 'Set<7>', 'Error'],
    ...['unknown[]', 'never[]', '7[][]', '[7?]', '{ [key: string]: 7 }', '{ in: { id?: 7 } }', '{ id: 7 } & { at: 7 }'],
  ],
}

export const CHARS = [
  'abez',
  'AQZ',
  '019',
  ' \t\n\r\u00a0',
  '-_.,/:#',
  '!?@%&+=|<(',
  '\'"`\\{$}*',
  'éßÖ字\u0301\u200d\ufe0f',
  '🌱🚆🏽🇮',
]

/** Texts that mean something else to the compiler, or that an answer may take for nothing. */
export const WORDS = [
  ...['length', 'constructor', 'toString', '__proto__', 'true', 'false', 'null', 'undefined', 'never', 'string'],
  ...['NaN', '0', '-1', '007', '1e3', '1.5', ' ', '  ', '\r\n', 'a\r\n', 'a\r\nb'],
]

/** What stands before and after a text that a lenient answer lets through. */
export const AFFIXES: readonly (readonly [string, string])[] = [
  [' ', ''],
  ['', ' '],
  ['', '\n'],
  ['#', ''],
  ['0x', ''],
  ['0b', ''],
  ['+', ''],
  ['-', ''],
  ['', '.'],
  ['{', '}'],
]
