import type { Generate, Property } from 'typedrill'

const secrets = ['email', 'passwordHash', 'resetToken']
const lookalikes = [
  'Email',
  'emails',
  'workEmail',
  'password',
  'passwordhash',
  'oldPasswordHash',
  'passwordHashedAt',
  'token',
  'resetTokens',
  'lastResetToken',
]

export const generate: Generate = ({ pick, some, chance, feature, literal, properties, object, anyValue }) => {
  const held = (): string =>
    chance(0.1) ? `{ ${pick(secrets)}: string }` : anyValue()
  const called = (name: string): Property => {
    const optional = chance(0.35)
    feature(secrets.includes(name) && optional ? `${name}?` : name)
    return { key: { kind: 'plain', source: name, type: literal(name) }, readonly: chance(0.3), optional, type: held() }
  }
  const kept = [...properties(0, 2, { value: held }), ...some(lookalikes, 0, 1).map(called)]
  const all = [...kept, ...some(secrets, 0, 3).map(called)]
  return { type: `Debug<PublicProfile<${object(all, { named: true })}>>`, expected: object(kept) }
}
