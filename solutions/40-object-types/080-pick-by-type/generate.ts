import type { Generate } from 'typedrill'

const keys = ['site', 'wind', 'rain', 'uv', 'frost', 'tide']
const values = ['calm', 'NW', 0, 12, true, false]

export const generate: Generate = ({ int, pick, literal }) => {
  const reading = keys.slice(0, int(1, keys.length)).map((key) => ({ key, value: pick(values) }))
  const kinds = pick([['string'], ['number'], ['boolean'], ['string', 'number']])
  const object = (properties: typeof reading): string =>
    `{ ${properties.map(({ key, value }) => `${key}: ${literal(value)}`).join('; ')} }`
  return {
    type: `PickByType<${object(reading)}, ${kinds.join(' | ')}>`,
    expected: object(reading.filter(({ value }) => kinds.includes(typeof value))),
  }
}
