import type { Generate } from 'typedrill'

const uuid = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i

export const generate: Generate = ({ text, pick, literal }) => {
  const good = [8, 4, 4, 4, 12].map((length) => text('0123456789abcdefABCDEF', length, length)).join('-')
  const at = pick([...Array(good.length).keys()])
  const edited = good.slice(0, at) + pick(['', '-', 'g', 'x', '7', '7a']) + good.slice(at + 1)
  const id = pick([good, edited, edited])
  return { type: `IsUuid<${literal(id)}>`, expected: literal(uuid.test(id)) }
}
