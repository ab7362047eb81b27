import type { Generate } from 'typedrill'

export const generate: Generate = ({ signature, member, group }) => {
  const { source, parameters, returns } = signature({ parameter: () => member({ also: ['any', 'unknown'] }), returns: () => member({ also: ['any', 'unknown', 'never'] }) })
  const added = member({ also: ['any', 'unknown', 'never'] })
  const before = parameters.items.map(({ type, kind }) => (kind === 'rest' ? `...${group(type)}[]` : kind === 'optional' ? `${type} | undefined` : type))
  return { type: `AppendArgument<${source}, ${added}>`, expected: `(...args: [${[...before, added].join(', ')}]) => ${returns}` }
}
