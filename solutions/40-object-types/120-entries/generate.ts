import type { Generate } from 'typedrill'

const settings = ['iso', 'shutter', 'focus', 'burst', 'grid', 'filter']
const values = [100, 3200, 'auto', 'manual', true, false]

export const generate: Generate = ({ int, pick, literal }) => {
  const camera = Object.fromEntries(settings.slice(0, int(1, settings.length)).map((name) => [name, pick(values)]))
  const entries = Object.entries(camera)
  return {
    type: `Entry<{ ${entries.map(([name, value]) => `${name}: ${literal(value)}`).join('; ')} }>`,
    expected: entries.map((entry) => literal(entry)).join(' | '),
  }
}
