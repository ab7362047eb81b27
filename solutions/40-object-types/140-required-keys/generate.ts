import type { Generate } from 'typedrill'

const keys = ['species', 'genus', 'batch', 'donor', 'site']
const types = ['string', 'number | undefined', 'readonly string[]', 'unknown', 'any', 'never']

export const generate: Generate = ({ int, pick, literal }) => {
  const properties = keys
    .slice(0, int(1, keys.length))
    .map((key) => ({ key, lock: pick(['', 'readonly ']), mark: pick(['', '?']) }))
  const source = properties.map(({ key, lock, mark }) => `${lock}${key}${mark}: ${pick(types)}`)
  const found = properties.filter(({ mark }) => mark === '').map(({ key }) => literal(key))
  return { type: `RequiredKeys<{ ${source.join('; ')} }>`, expected: found.join(' | ') || 'never' }
}
