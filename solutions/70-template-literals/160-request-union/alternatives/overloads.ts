// One overload for each URL, in place of a union of argument lists.
type NewAlbum = { title: string; artist: string }
type NewTrack = { name: string; seconds: number }
type NewReview = { stars: 1 | 2 | 3 | 4 | 5; comment?: string }

export function request(url: '/albums', body: NewAlbum): string
export function request(url: `/albums/${number}/tracks`, body: NewTrack): string
export function request(url: `/albums/${number}/reviews`, body: NewReview): string
export function request(url: string, body: unknown): string {
  return `POST ${url}\n\n${JSON.stringify(body)}`
}
