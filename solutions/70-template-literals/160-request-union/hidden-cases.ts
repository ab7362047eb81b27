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

// @ts-expect-error refuses an album with no artist
request('/albums', { title: 'Slack Water' })

// @ts-expect-error refuses a track with no name
request('/albums/8/tracks', { seconds: 95 })

// @ts-expect-error refuses an album with no body
request('/albums')

// @ts-expect-error refuses a URL that only begins with /albums
request('/albums-old', { title: 'Slack Water', artist: 'Neap' })

// @ts-expect-error refuses another collection
request('/singles', { title: 'Slack Water', artist: 'Neap' })

// @ts-expect-error refuses a misspelt last segment
request('/albums/8/review', { stars: 2 })

// @ts-expect-error refuses a query after the tracks
request('/albums/8/tracks?side=b', bonus)

// @ts-expect-error refuses a track from a variable as a review
request('/albums/8/reviews', bonus)

// @ts-expect-error refuses undefined as a track
request('/albums/8/tracks', undefined)
