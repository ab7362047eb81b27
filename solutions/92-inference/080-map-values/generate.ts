import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, list }) => {
  const houses = new Set(list(() => pick(['ferns', 'cacti', 'palms', 'vines', 'alpines', 'herbs']), 1, 6))
  const keys = [...houses].map((house) => `${pick(['', 'readonly '])}${house}${pick(['', '?'])}`)
  const holding = (type: string) => `{ ${keys.map((key) => `${key}: ${type}`).join('; ')} }`
  const change = pick([String, Number, Boolean])
  return {
    call: `mapValues({} as ${holding('Date')}, (value) => ${change.name}(value))`,
    expected: holding(typeof change(new Date(0))),
  }
}
