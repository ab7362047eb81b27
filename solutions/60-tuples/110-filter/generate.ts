import type { Generate } from 'typedrill'

export const keep = 110

export const generate: Generate = ({ tuple, member, pick, size, feature }) => {
  const wanted = pick(['string', 'number', 'boolean', 'true', 'string | null', 'string | number', 'undefined', 'object', '{}', 'unknown[]', 'readonly unknown[]', '{ length: number }', 'unknown', 'any'])
  const item = (): string => member({ also: ['any', 'unknown', 'never'], without: ['object', 'function'] })
  const length = size('members', 0, 4, 40)
  const { source, items } = tuple(length, length, { item })
  for (const { type } of items) if (/^(any|never|unknown|boolean)$|\|/.test(type)) feature(type)
  return { type: `Filter<${source}, ${wanted}>` }
}
