import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, pick, list, literal }) => {
  const key = () => pick(['letter', 'parcel', 'large letter', 'tube', 'card', 100, 250])
  const pairs = list(() => [key(), pick([int(1, 999), 'free', true, null])], 0, 20)
  return { call: `fromEntries(${literal(pairs)})`, expected: literal(Object.fromEntries(pairs)) }
}
