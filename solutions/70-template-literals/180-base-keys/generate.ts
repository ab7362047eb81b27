import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, literal }) => {
  const locales = pick([['en'], ['en', 'cy'], ['cy', 'pt_BR']])
  const drawKey = (): string =>
    pick(['title', 'wall_text', 'token', 'main_entry']) + pick(['_en', '_cy', '_pt_BR', '_en_url', '_fr', ''])
  const keys = [...new Set(list(drawKey, 1, 5))]
  const bases = keys.flatMap((key) =>
    locales.filter((locale) => key.endsWith(`_${locale}`)).map((locale) => key.slice(0, -locale.length - 1)),
  )
  const union = (members: string[]): string => members.map((member) => literal(member)).join(' | ') || 'never'
  const record = `{ ${keys.map((key) => `${key}: string`).join('; ')} }`
  return { type: `BaseKeys<${record}, ${union(locales)}>`, expected: union(bases) }
}
