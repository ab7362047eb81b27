import type { Generate } from 'typedrill'

export const generate: Generate = ({ signature, member, group, anyMember, chance }) => {
  if (chance(0.01)) return { type: 'Parameters<AppendArgument<(this: Date, a: 1) => 2, 3>>', expected: '[1, 3]' }
  const { source, parameters, returns } = signature({ parameter: () => member({ also: ['any', 'unknown'] }), returns: () => anyMember() })
  const added = anyMember()
  const before = parameters.items.map(({ type, kind }) => (kind === 'rest' ? `...${group(type)}[]` : kind === 'optional' ? `${type} | undefined` : type))
  return { type: `AppendArgument<${source}, ${added}>`, expected: `(...args: [${[...before, added].join(', ')}]) => ${returns}` }
}
