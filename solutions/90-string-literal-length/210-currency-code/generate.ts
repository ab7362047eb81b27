import type { Generate } from 'typedrill'

const capitals = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'

export const generate: Generate = ({ text, pick, size, feature, literal, padded }) => {
  const good = [...text(capitals, 3, 3)]
  const at = pick([0, 1, 2])
  const stranger = pick([...'kz5$ @[_-Öß字🪙\n'])
  const length = size('length', 0, 7, 40)
  const [kind, code] = pick([
    [`valid, from ${good[at]}`, good.join('')],
    [`${/[kz]/.test(stranger) ? 'small' : /Ö/.test(stranger) ? 'accented' : 'caseless'} at ${at}`, good.with(at, stranger).join('')],
    [`${length} of the alphabet in order`, capitals.slice(at, at + Math.min(length, 6))],
    [`${length} long`, text(capitals, length, length)],
    ['padded', padded(good.join(''))],
    [`a stranger beside it at ${at > 0}`, at > 0 ? good.join('') + stranger : stranger + good.join('')],
  ])
  feature(kind)
  return { type: `IsCurrencyCode<${literal(code)}>`, expected: literal(/^[A-Z]{3}$/.test(code)) }
}
