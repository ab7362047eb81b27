import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, value, union, group, each, chance }) => {
  const one = chance(0.03) ? each(['never', 'null', 'undefined', 'boolean']) : union(list(value, 1, 2))
  const many = `${group(one)}[]`
  return {
    type: `ArrayOrSingle<${one}>`,
    expected: [`${one} | ${many}`, `${one} | readonly ${many}`, `${one} | ${many} | readonly ${many}`],
  }
}
