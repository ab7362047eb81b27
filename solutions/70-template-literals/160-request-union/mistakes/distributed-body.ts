// When the URL is a union, looking its body up gives a union too, and a body for either URL is let
// through. List the valid pairs of URL and body, so that a call has to match one pair.
type NewAlbum = { title: string; artist: string }
type NewTrack = { name: string; seconds: number }
type NewReview = { stars: 1 | 2 | 3 | 4 | 5; comment?: string }

type Url = '/albums' | `/albums/${number}/tracks` | `/albums/${number}/reviews`
type BodyFor<U> = U extends '/albums' ? NewAlbum : U extends `${string}/tracks` ? NewTrack : NewReview

export function request<U extends Url>(...[url, body]: [url: U, body: BodyFor<U>]): string {
  return `POST ${url}\n\n${JSON.stringify(body)}`
}
