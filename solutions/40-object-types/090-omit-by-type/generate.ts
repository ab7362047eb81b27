import type { Generate } from 'typedrill'

const keys = ['name', 'gold', 'level', 'role', 'cursed', 'slot']
const values = ['mage', 'thief', 0, 40, true, false]

export const generate: Generate = ({ int, pick, literal }) => {
  const hero = keys.slice(0, int(1, keys.length)).map((key) => ({ key, value: pick(values) }))
  const kinds = pick([['string'], ['number'], ['boolean'], ['string', 'number']])
  const object = (properties: typeof hero): string =>
    `{ ${properties.map(({ key, value }) => `${key}: ${literal(value)}`).join('; ')} }`
  return {
    type: `OmitByType<${object(hero)}, ${kinds.join(' | ')}>`,
    expected: object(hero.filter(({ value }) => !kinds.includes(typeof value))),
  }
}
