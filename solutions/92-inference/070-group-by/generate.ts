import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, pick, list, literal }) => {
  const wards = list(() => pick(['burns', 'cardiac', 'day unit', 'x-ray', int(1, 30)]), 1, 6)
  const item = `{ ward: ${wards.map(literal).join(' | ')} }`
  const groups = [...new Set(wards)].map((ward) => `${literal(ward)}?: ${item}[]`)
  return { call: `groupBy([] as ${item}[], (patient) => patient.ward)`, expected: `{ ${groups.join('; ')} }` }
}
