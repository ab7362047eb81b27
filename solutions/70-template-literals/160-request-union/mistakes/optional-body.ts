// A call to the tracks of an album compiles with no body at all. Every URL needs its body, so that
// argument cannot be optional for any of them.
type NewAlbum = { title: string; artist: string }
type NewTrack = { name: string; seconds: number }
type NewReview = { stars: 1 | 2 | 3 | 4 | 5; comment?: string }

type Call =
  | [url: '/albums', body: NewAlbum]
  | [url: `/albums/${number}/tracks`, body?: NewTrack]
  | [url: `/albums/${number}/reviews`, body: NewReview]

export function request(...[url, body]: Call): string {
  return `POST ${url}\n\n${JSON.stringify(body)}`
}
