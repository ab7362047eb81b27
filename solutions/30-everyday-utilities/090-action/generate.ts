import type { Generate } from 'typedrill'

const awkward = [
  'unknown',
  '{}',
  'object',
  'never[]',
  'null | undefined',
  '{} | undefined',
  'false | undefined',
  '{ type: 7 }',
  '{ payload?: 7 }',
  'null',
  '[]',
  'false',
  '() => void',
  '7 | void',
]

export const generate: Generate = ({ pick, some, chance, feature, literal, value, union }) => {
  const type = literal(pick(['pause', 'addTime', 'clock/reset', 'payload', '']))
  if (chance(0.15)) {
    const bad = pick(['7', 'number', 'symbol', 'true', 'null', 'undefined', 'unknown', "['pause']", "'pause' | 7"])
    feature(bad)
    return { use: `type Try = Action<${bad}${pick(['', ', number'])}>`, refused: true }
  }
  if (chance(0.1)) return { type: `Debug<Action<${type}>>`, expected: `{ type: ${type} }` }
  const payload = chance(0.25)
    ? pick(awkward)
    : union([value({ without: ['nullish'] }), ...some(['null', 'undefined'], 0, 1)])
  if (awkward.includes(payload)) feature(payload)
  return { type: `Debug<Action<${type}, ${payload}>>`, expected: `{ type: ${type}; payload: ${payload} }` }
}
