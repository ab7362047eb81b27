import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, phrase, list, pick, size, feature, union, literal }) => {
  if (size('only whitespace', 0, 0, 1) > 0) return { type: `TrimStart<${literal(' \t\n\r'.repeat(10))}>`, expected: "''" }
  const blank = (axis: string): string => {
    const length = size(axis, 0, 3, 32)
    return text(' \t\n\r', length, length)
  }
  const one = (): string => {
    // A form feed and a no-break space are not whitespace here.
    const [start, middle, end] = [blank('start'), pick([phrase(0, 4), phrase(1, 4), `a${text(' \t\n\r', 1, 2)}b`, pick([...'\f\v\u00a0\ufeff_0'])]), blank('end')]
    feature(`starts ${start.slice(0, 2)}`)
    feature(`ends ${end.slice(-2)}`)
    return start + middle + end
  }
  const texts = list(one, 1, pick([1, 1, 3]))
  return { type: `TrimStart<${union(texts.map(literal))}>`, expected: union(texts.map((one) => literal(one.replace(/^[ \t\n\r]+/, '')))) }
}
