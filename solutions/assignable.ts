// For generators whose challenge asks what is assignable to what.
import type { Draw } from 'typedrill'

/** In each family, some types are assignable to others. */
export const FAMILIES: readonly (readonly string[])[] = [
  ['string', "'bus'", "'bus stop'", "''", "'12'", '`bus${string}`', "'bus' | 'tram'", 'string | null', 'string | undefined'],
  ['number', '0', '12', '12n', 'bigint', 'symbol', 'string | number', 'number | null | undefined'],
  ['boolean', 'true', 'false', 'null', 'undefined'],
  ['{ by: 1 }', '{ by: 1; at: Date }', '{ by: 1 | 2 }', '{ by?: 1 }', '{ by: number }', '{ readonly by: 1 }', '{ by: 1 } | null'],
  ['[1, 2]', '[]', 'number[]', 'readonly number[]', '{ length: number }'],
  ['() => void', '(stop: string) => number', 'Function', 'Date', 'object', '{}'],
]

/** A type and a target that a looser or a stricter test than assignability gets wrong. */
const PAIRS: readonly (readonly [string, string])[] = [
  ['number[]', 'number'],
  ['[12]', 'number'],
  ['() => number', 'number'],
  ['Promise<number>', 'number'],
  ['{ by: number }', 'number'],
  ['number', 'number[]'],
  ['12', "'12'"],
  ["'12'", 'number'],
  ["'Bus'", "'bus'"],
  ['string', '{ length: number }'],
  ['null', 'undefined'],
  ['{ by: 1 | 2 }', '{ by: 1 } | { by: 2 }'],
  ['{ by: 1; at: 2 }', '{ by: 1 }'],
  ['{ by: 1 }', '{ by: 1; at: 2 }'],
  ['number[]', 'readonly number[]'],
  ['readonly number[]', 'number[]'],
  ['() => void', 'object'],
  ['(stop: string) => void', '() => void'],
]

export function trickyPair({ pick, feature }: Pick<Draw, 'pick' | 'feature'>): readonly [type: string, target: string] {
  const pair = pick(PAIRS)
  feature(pair.join(' to '))
  return pair
}
