import { request } from './template'

declare const albumId: number
declare const typedIn: string
declare const tracksOrReviews: '/albums/12/tracks' | '/albums/12/reviews'

// case: accepts an album at /albums
request('/albums', { title: 'Low Tide', artist: 'The Groynes' })

// case: accepts a track at the tracks of an album
request('/albums/12/tracks', { name: 'Shingle', seconds: 214 })

// case: accepts a review at the reviews of an album
request('/albums/305/reviews', { stars: 4, comment: 'Side two drags' })

// case: accepts an id from a variable
request(`/albums/${albumId}/reviews`, { stars: 5 })

// @ts-expect-error refuses the body of another URL
request('/albums/12/tracks', { stars: 4 })

// @ts-expect-error refuses a body with a field missing
request('/albums/12/tracks', { name: 'Shingle' })

// @ts-expect-error refuses a call with no body
request('/albums/12/reviews')

// @ts-expect-error refuses an unknown URL
request('/albums/12', { title: 'Low Tide', artist: 'The Groynes' })

// @ts-expect-error refuses a word as an id
request('/albums/latest/reviews', { stars: 4 })

// @ts-expect-error refuses plain string as a URL
request(typedIn, { stars: 4 })

// @ts-expect-error refuses a body that suits only one of two possible URLs
request(tracksOrReviews, { stars: 4 })

// @ts-expect-error refuses a word as the id for a track
request('/albums/newest/tracks', { name: 'Shingle', seconds: 214 })

// @ts-expect-error refuses a track as a review
request('/albums/12/reviews', { name: 'Shingle', seconds: 214 })

// @ts-expect-error refuses an unknown part of an album
request('/albums/12/covers', { stars: 4 })

// @ts-expect-error refuses a URL that goes on after the tracks
request('/albums/12/tracks/3', { name: 'Shingle', seconds: 214 })

// @ts-expect-error refuses a call to the tracks with no body
request('/albums/12/tracks')
