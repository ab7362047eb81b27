import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, list }) => {
  const types = ['string', 'number', 'boolean', 'number[]', 'Date']
  const promises = new Set<string>()
  let last = pick(types)
  const step = () => {
    const input = pick([last, `${last} | null`, 'unknown'])
    const timing = pick(['never', 'never', 'never', 'never', 'never', 'sometimes', 'always'])
    promises.add(timing)
    last = pick(types)
    const output = { never: last, sometimes: `${last} | Promise<${last}>`, always: `Promise<${last}>` }[timing]
    return `{} as (take: ${input}) => ${output}`
  }
  const steps = list(step, 1, 14).join(', ')
  const plain = promises.has('sometimes') ? `${last} | Promise<${last}>` : last
  return { call: `pipe(${steps})(null as never)`, expected: promises.has('always') ? `Promise<${last}>` : plain }
}
