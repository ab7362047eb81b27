import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, chance, list, value, signature, anyValue }) => {
  if (chance(0.15)) return { type: `MyThisParameterType<${value({ without: ['function'] })}>`, expected: 'unknown' }
  const self = chance(0.2) ? undefined : chance(0.15) ? pick(['void', '{}', 'object', 'unknown']) : value()
  const drawn = signature({ returns: () => anyValue() })
  const others = chance(0.1)
    ? list(() => value({ only: ['primitive'] }), 4, 9).map((type, at) => `p${at}: ${type}`)
    : [drawn.list]
  const parameters = [self && `this: ${self}`, ...others].filter(Boolean).join(', ')
  const type = chance(0.1)
    ? `{ (${parameters}): ${drawn.returns}; label: string }`
    : `(${parameters}) => ${drawn.returns}`
  return { type: `MyThisParameterType<${type}>`, expected: self ?? 'unknown' }
}
