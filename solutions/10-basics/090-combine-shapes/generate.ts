import type { Generate, Property } from 'typedrill'

export const generate: Generate = ({ pick, literal, properties, object, anyValue }) => {
  const all = properties(0, 3, { value: anyValue })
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
