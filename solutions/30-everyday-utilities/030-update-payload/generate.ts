import type { Generate, Property } from 'typedrill'

export const generate: Generate = ({ pick, some, chance, literal, value, properties, object, among, feature }) => {
  const called = (name: string, type: string): Property => ({
    key: { kind: 'plain', source: name, type: literal(name) },
    readonly: chance(0.3),
    optional: false,
    type,
  })
  // A union of objects and primitives comes out differently when a key is in two parts of an intersection.
  const others = [
    ...properties(0, 3, { value: () => value({ without: ['union'], also: ['unknown'] }) }).filter(
      ({ key }) => key.source !== 'id',
    ),
    ...some(['ID', 'ids', 'dockId', 'idle'], 0, 1).map((name) => called(name, 'string')),
  ]
  const id = called('id', pick(['string', 'number', 'string | number', "'day' | 'year'", '7', '`bike-${number}`']))
  if (others.length > 0 && chance(0.15)) {
    feature(`no id, all optional ${others.every(({ optional }) => optional)}`)
    return { use: `type Try = UpdatePayload<${object(others)}>`, refused: true }
  }
  if (chance(0.05))
    return { use: `const lost: UpdatePayload<${object([{ ...id, optional: true }])}> = {}`, refused: true }
  return {
    type: `Debug<UpdatePayload<${object(among(others, id), { named: true })}>>`,
    expected: object([id, ...others.map((one) => ({ ...one, optional: true }))]),
  }
}
