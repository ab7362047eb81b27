import type { Generate, Signature } from 'typedrill'

export const generate: Generate = ({ signature, member, union, anyMember }) => {
  const draw = (): Signature => signature({ parameter: () => member({ also: ['any', 'unknown', 'rare'] }), returns: () => anyMember() })
  let drawn = draw()
  while (drawn.parameters.items.length === 0) drawn = draw()
  const [{ type = '', kind = '' } = {}] = drawn.parameters.items
  return { type: `FirstArgument<${drawn.source}>`, expected: union(kind === 'optional' ? [type, 'undefined'] : [type]) }
}
