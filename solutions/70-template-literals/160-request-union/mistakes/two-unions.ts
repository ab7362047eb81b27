// The URL and the body are checked separately, so any known body goes with any known URL. Make a
// union of whole pairs instead of a pair of unions.
type NewAlbum = { title: string; artist: string }
type NewTrack = { name: string; seconds: number }
type NewReview = { stars: 1 | 2 | 3 | 4 | 5; comment?: string }

type Url = '/albums' | `/albums/${number}/tracks` | `/albums/${number}/reviews`

export function request(...[url, body]: [url: Url, body: NewAlbum | NewTrack | NewReview]): string {
  return `POST ${url}\n\n${JSON.stringify(body)}`
}
