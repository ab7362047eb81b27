import type { Generate } from 'typedrill'

export const keep = 40

export const generate: Generate = ({ phrase, char, pick, size, feature, literal }) => {
  const length = size('length', 0, pick([12, 21, 21, 130]), 256)
  // An answer may take several characters at a step, or treat one kind apart.
  const kind = pick(['mixed', 'mixed', ' ', '\n', '\r\n', '🌧'])
  const warning = kind === 'mixed' || length === 0 ? phrase(length, length) : char() + [...kind.repeat(length)].slice(0, length - 1).join('')
  feature(`with ${kind}, ${warning.includes(kind)}`)
  feature(length > 60 ? `long and ${kind}` : length < 22 ? `${length} long` : 'middling')
  return { type: `StringLength<${literal(warning)}>`, expected: literal(length) }
}
