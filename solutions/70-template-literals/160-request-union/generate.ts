import type { Generate } from 'typedrill'

export const keep = 90

const bodies = {
  albums: { right: ["{ title: 'Tides', artist: 'Skerry' }"], wrong: ["{ title: 'Tides' }", "{ title: 1, artist: 'Skerry' }"] },
  tracks: { right: ["{ name: 'Ebb', seconds: 90 }"], wrong: ["{ name: 'Ebb' }", "{ name: 'Ebb', seconds: '90' }"] },
  reviews: { right: ['{ stars: 1 }', "{ stars: 5, comment: 'Fine' }"], wrong: ['{ stars: 6 }', "{ comment: 'Fine' }"] },
}

export const generate: Generate = ({ pick, some, chance, feature, given }) => {
  const kinds = ['albums', 'tracks', 'reviews'] as const
  const urlOf = (kind: string, id: string): string => (kind === 'albums' ? '/albums' : `/albums/${id}/${kind}`)
  const [kind = 'albums', other = 'tracks'] = some(kinds, 2, 2)
  const id = pick(['0', '7', '120'])
  const [urlKind, url] = pick([
    ['right', `'${urlOf(kind, id)}'`],
    ['right', `\`${urlOf(kind, `\${${given('declare const id: number')}}`)}\``],
    ['a union', given(`declare const url: '${urlOf(kind, id)}' | '${urlOf(other, id)}'`)],
    ['wide', given(`declare const url: ${pick(['string', `\`/albums/\${string}/${kind}\``])}`)],
    ['a word', `'/albums/${pick(['', 'new', '7a', '7/8'])}/${kind}'`],
    ['another', `'${pick([`${urlOf(kind, id)}/`, `${urlOf(kind, id)}/1`, `/api${urlOf(kind, id)}`, urlOf(kind, id).slice(1), `/albums/${id}`, `/artists/${id}/${kind}`])}'`],
  ])
  if (urlKind !== 'right' || chance(0.4)) {
    feature(`${urlKind} for ${kind}`)
    return { use: `request(${url}, ${pick(bodies[kind].right)})`, refused: urlKind !== 'right' }
  }
  const body = pick([...bodies[kind].wrong, pick(bodies[other].right), `[${bodies[kind].right[0]}]`, '', 'undefined', '{}'])
  feature(`${kind} ${body}`)
  return { use: `request(${[url, body].filter(Boolean).join(', ')})`, refused: true }
}
