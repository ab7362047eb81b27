// `${string}` lets any text stand for the id, such as `latest`. Use a hole that takes only numbers.
type NewAlbum = { title: string; artist: string }
type NewTrack = { name: string; seconds: number }
type NewReview = { stars: 1 | 2 | 3 | 4 | 5; comment?: string }

type Call =
  | [url: '/albums', body: NewAlbum]
  | [url: `/albums/${string}/tracks`, body: NewTrack]
  | [url: `/albums/${string}/reviews`, body: NewReview]

export function request(...[url, body]: Call): string {
  return `POST ${url}\n\n${JSON.stringify(body)}`
}
