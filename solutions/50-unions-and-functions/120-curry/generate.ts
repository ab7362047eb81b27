import type { Generate } from 'typedrill'

const types = ['string', 'number', 'boolean', 'Date | null', 'string[]', '[1, 2]']

export const generate: Generate = ({ list, pick }) => {
  const parameters = [
    ...list(() => `: ${pick(types)}`, 1, 4),
    ...list(() => `?: ${pick(types)}`, 0, 2),
  ].map((annotation, position) => `arg${position}${annotation}`)
  if (pick([false, false, true])) parameters.push('...rest: number[]')
  const result = pick(types)
  return {
    type: `Curried<(${parameters.join(', ')}) => ${result}>`,
    expected: parameters.reduceRight((next, parameter) => `(${parameter}) => ${next}`, result),
  }
}
