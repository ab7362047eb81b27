import type { Generate, Signature } from 'typedrill'

export const generate: Generate = ({ signature, member, union, anyMember, chance }) => {
  if (chance(0.01)) return { type: 'FirstArgument<(this: Date, a: 1) => 2>', expected: '1' }
  const draw = (): Signature => signature({ parameter: () => member({ also: ['any', 'unknown', 'rare'] }), returns: () => anyMember() })
  let drawn = draw()
  while (drawn.parameters.items.length === 0) drawn = draw()
  const [{ type = '', kind = '' } = {}] = drawn.parameters.items
  return { type: `FirstArgument<${drawn.source}>`, expected: union(kind === 'optional' ? [type, 'undefined'] : [type]) }
}
