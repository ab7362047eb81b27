import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, literal }) => {
  const keys = list(() => pick(['team', 'played', 'won', 'lost', 'goal difference']), 0, 5)
  const object = Object.fromEntries(keys.map((key) => [key, pick([0, 38, 'Rovers', true])]))
  const found = Object.keys(object).map((each) => literal(each))
  return { type: `KeysOf<${literal(object)}>`, expected: found.join(' | ') || 'never' }
}
