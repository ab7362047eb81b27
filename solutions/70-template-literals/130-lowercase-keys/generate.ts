import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, text, literal }) => {
  // The index at the end keeps two names from differing only in case.
  const headers = list(() => text('aegCETX-', 1, 8), 1, 4).map((name, index) => ({
    name: `${name}${index}`,
    before: pick(['', 'readonly ']),
    after: `${pick(['', '?'])}: ${pick(['string', 'number', "'GET'"])}`,
  }))
  const record = (spell: (name: string) => string): string =>
    `{ ${headers.map(({ name, before, after }) => before + literal(spell(name)) + after).join('; ')} }`
  return { type: `Debug<LowercaseKeys<${record((name) => name)}>>`, expected: record((name) => name.toLowerCase()) }
}
