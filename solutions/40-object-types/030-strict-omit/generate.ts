import type { Generate } from 'typedrill'

const fields = ['name', 'breed', 'age', 'phone', 'vet', 'diet']

export const generate: Generate = ({ int, list, pick, literal }) => {
  const keys = fields.slice(0, int(1, fields.length))
  const pet = keys.map((key) => ({ key, source: `${pick(['', 'readonly '])}${key}${pick(['', '?'])}: ${int(0, 9)}` }))
  const omitted = list(() => pick(keys), 1, 3)
  const object = (properties: typeof pet): string => `{ ${properties.map(({ source }) => source).join('; ')} }`
  return {
    type: `StrictOmit<${object(pet)}, ${omitted.map((key) => literal(key)).join(' | ')}>`,
    expected: object(pet.filter(({ key }) => !omitted.includes(key))),
  }
}
