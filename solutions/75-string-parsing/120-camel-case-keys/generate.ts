import type { Generate } from 'typedrill'

const camelCase = (key: string): string => key.replace(/[_-](.)/g, (_match, first: string) => first.toUpperCase())

export const generate: Generate = ({ int, list, pick, text, literal }) => {
  // Gives the source of one type twice: as it arrives, and converted.
  const draw = (depth: number): [string, string] => {
    if (depth === 0) {
      const leaf = pick(['number', 'boolean', 'Date', "'in_van'"])
      return [leaf, leaf]
    }
    const words = list(() => text('adpv2', 1, 3), 0, 3)
    const key = text('adpv', 1, 3) + words.map((word) => pick(['_', '-']) + word).join('')
    const [value, converted] = draw(depth - 1)
    const mark = pick(['', '?'])
    const ending = pick(['', '[]', ' | null'])
    return [
      `{ ${literal(key)}${mark}: ${value} }${ending}`,
      `{ ${literal(camelCase(key))}${mark}: ${converted} }${ending}`,
    ]
  }
  const [response, expected] = draw(int(1, 3))
  return { type: `CamelCaseKeys<${response}>`, expected }
}
