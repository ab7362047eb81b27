import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, list, pick, literal }) => {
  const lanes = list(() => int(1, 8), 0, 8)
  const crews = list(() => pick(['Tyne', 'Avon', 'Dee', 'Wye', 'Exe']), 0, 8)
  return {
    type: `Zip<${pick(['', 'readonly '])}${literal(lanes)}, ${pick(['', 'readonly '])}${literal(crews)}>`,
    expected: literal(lanes.slice(0, crews.length).map((lane, position) => [lane, crews[position]])),
  }
}
