// Infers the URL and looks its body up. The brackets stop a union of URLs from allowing either body.
type NewAlbum = { title: string; artist: string }
type NewTrack = { name: string; seconds: number }
type NewReview = { stars: 1 | 2 | 3 | 4 | 5; comment?: string }

type Tracks = `/albums/${number}/tracks`
type Reviews = `/albums/${number}/reviews`
type BodyFor<Url> = [Url] extends ['/albums']
  ? NewAlbum
  : [Url] extends [Tracks]
    ? NewTrack
    : [Url] extends [Reviews]
      ? NewReview
      : never

export function request<Url extends '/albums' | Tracks | Reviews>(url: Url, body: BodyFor<Url>): string {
  return `POST ${url}\n\n${JSON.stringify(body)}`
}
