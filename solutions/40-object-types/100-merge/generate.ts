import type { Generate } from 'typedrill'

const keys = ['port', 'berth', 'fare', 'deck', 'cars']
const types = ['string', "'Oban'", 'number', 'number | null']

export const generate: Generate = ({ list, pick }) => {
  const property = (key: string): [string, string] => [
    key,
    `${pick(['', 'readonly '])}${key}${pick(['', '?'])}: ${pick(types)}`,
  ]
  const sailing = (): Record<string, string> => Object.fromEntries(list(() => property(pick(keys)), 1, 4))
  const object = (properties: Record<string, string>): string => `{ ${Object.values(properties).join('; ')} }`
  const [a, b] = [sailing(), sailing()]
  return { type: `Debug<Merge<${object(a)}, ${object(b)}>>`, expected: object({ ...a, ...b }) }
}
