import type { Generate, Property } from 'typedrill'

const stored = { id: 'string', createdAt: 'Date', updatedAt: 'Date' }
const lookalikes = ['ID', 'ids', 'ownerId', 'valid', 'created', 'createdAtUtc', 'updatedBy', 'deletedAt']

export const generate: Generate = ({ pick, some, chance, feature, literal, properties, object, anyValue, each }) => {
  const held = (): string =>
    chance(0.3)
      ? pick(['string', 'Date', '{ id: string; createdAt: Date }'])
      : anyValue()
  const called = (name: string, type: string, optional: boolean): Property => ({
    key: { kind: 'plain', source: name, type: literal(name) },
    readonly: chance(0.2),
    optional,
    type,
  })
  const kept = [
    ...properties(0, 2, { value: held }).filter(({ key }) => key.source !== 'id'),
    ...some(lookalikes, 0, 1).map((name) => called(name, held(), chance(0.35))),
  ]
  for (const { key } of kept) if (lookalikes.includes(key.source)) feature(key.source)
  const all = [...Object.entries(stored).map(([name, type]) => called(name, name === 'id' && chance(0.1) ? each(['`p-${number}`', "'a' | 'b'"]) : type, false)), ...kept]
  return { type: `Debug<CreatePayload<${object(all, { named: true })}>>`, expected: object(kept) }
}
