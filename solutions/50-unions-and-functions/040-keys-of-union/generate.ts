import type { Generate } from 'typedrill'

const fields = ['title', 'artist', 'metal', 'period', 'room', 1851]

export const generate: Generate = ({ int, list, pick, literal }) => {
  const exhibits = list(() => [...new Set(list(() => pick(fields), 1, 3))], 1, 4)
  const members = exhibits.map((keys) => `{ ${keys.map((key) => `${key}${pick(['', '?'])}: ${int(0, 2)}`).join('; ')} }`)
  return {
    type: `KeysOfUnion<${members.join(' | ')}>`,
    expected: [...new Set(exhibits.flat())].map((key) => literal(key)).join(' | '),
  }
}
