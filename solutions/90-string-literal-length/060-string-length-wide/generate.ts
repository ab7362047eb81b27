import type { Generate } from 'typedrill'

export const generate: Generate = ({ phrase, text, list, pick, size, feature, union, literal }) => {
  const known = (): [type: string, length: string] => {
    const length = size('length', 0, 11, 40)
    return [literal(phrase(length, length)), String(length)]
  }
  const pattern = (): [type: string, length: string] => {
    const [before, after] = ['a'.repeat(size('before a gap', 0, 0, 40)) + text('aB0 -📦', 0, 3), text('aB0 -📦', 0, 3)]
    const gap = pick(['${string}', '${number}', '${string}-${number}', '${number}${string}', '${number}.${number}'])
    feature(`${gap}, first ${before === ''}, last ${after === ''}`)
    return [`\`${before}${gap}${after}\``, 'number']
  }
  const wide = (): [type: string, length: string] => ['string', 'number']
  const members = list(() => pick([known, known, known, known, pattern, pattern, wide])(), 1, pick([1, 1, 3]))
  return { type: `StringLength<${union(members.map(([type]) => type))}>`, expected: union(members.map(([, length]) => length)) }
}
