import { request } from './template'

declare const ids: number[]
declare const albumsOrTracks: '/albums' | `/albums/${number}/tracks`
const bonus = { name: 'Undertow', seconds: 95 }

// case: accepts a track from a variable for each id in a list
for (const id of ids) request(`/albums/${id}/tracks`, bonus)

// case: accepts a review with no comment for album 0
request('/albums/0/reviews', { stars: 1 })

// @ts-expect-error refuses a track as an album
request('/albums', bonus)

// @ts-expect-error refuses a review with too many stars
request('/albums/8/reviews', { stars: 6 })

// @ts-expect-error refuses a URL with an empty id
request('/albums//tracks', bonus)

// @ts-expect-error refuses a track for a URL that may be /albums
request(albumsOrTracks, bonus)
