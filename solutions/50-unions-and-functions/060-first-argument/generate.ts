import type { Generate, Signature } from 'typedrill'

export const generate: Generate = ({ signature, member, union }) => {
  const draw = (): Signature => signature({ parameter: () => member({ also: ['any', 'unknown'] }), returns: () => member({ also: ['any', 'unknown', 'never'] }) })
  let drawn = draw()
  while (drawn.parameters.items.length === 0) drawn = draw()
  const [{ type = '', kind = '' } = {}] = drawn.parameters.items
  return { type: `FirstArgument<${drawn.source}>`, expected: union(kind === 'optional' ? [type, 'undefined'] : [type]) }
}
