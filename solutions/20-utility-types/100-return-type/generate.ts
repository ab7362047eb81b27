import type { Generate } from 'typedrill'

const lookalikes = [
  '{ call(): void; apply(): void }',
  '{ name: string; length: number }',
  '(() => void) | undefined',
  '(() => void) | string',
  '(() => void)[]',
  'object',
  'unknown',
]

export const generate: Generate = ({ pick, chance, list, feature, value, signature }) => {
  if (chance(0.15)) {
    const bad = chance(0.5) ? pick(lookalikes) : value({ without: ['function'] })
    if (lookalikes.includes(bad)) feature(bad)
    return { use: `type Try = MyReturnType<${bad}>`, refused: true }
  }
  const returns = chance(0.1) ? 'void' : value({ also: ['any', 'unknown', 'never'] })
  const parameters = chance(0.1)
    ? list(value, 4, 9)
        .map((type, at) => `p${at}: ${type}`)
        .join(', ')
    : signature({ parameter: () => value({ also: ['any', 'unknown'] }) }).list
  const type = chance(0.1) ? `{ (${parameters}): ${returns}; label: string }` : `(${parameters}) => ${returns}`
  return { type: `MyReturnType<${type}>`, expected: returns }
}
