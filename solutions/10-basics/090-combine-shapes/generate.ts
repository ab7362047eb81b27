import type { Generate, Property } from 'typedrill'

export const generate: Generate = ({ pick, literal, value, properties, object }) => {
  const all = properties(0, 3, { value: () => value({ also: ['any', 'unknown', 'never'] }) })
  const added = properties(0, 1, { keys: ['plain'] }).map((one) => {
    const name = pick(['deletedAt', 'created', 'updatedAtUtc'])
    return { ...one, key: { ...one.key, source: name } }
  })
  const stamps = ['createdAt', 'updatedAt'].map(
    (name): Property => ({
      key: { kind: 'plain', source: name, type: literal(name) },
      readonly: false,
      optional: false,
      type: 'Date',
    }),
  )
  return {
    type: `Debug<WithTimestamps<${object([...all, ...added], { named: true })}>>`,
    expected: object([...all, ...added, ...stamps]),
  }
}
