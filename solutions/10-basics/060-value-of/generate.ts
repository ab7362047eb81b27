import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, literal }) => {
  const keys = list(() => pick(['speed', 'gear', 'lights', 'doors', 'station']), 0, 5)
  const object = Object.fromEntries(keys.map((key) => [key, pick([0, 70, 'park', '', true, false])]))
  const found = Object.values(object).map((each) => literal(each))
  return { type: `ValueOf<${literal(object)}>`, expected: found.join(' | ') || 'never' }
}
