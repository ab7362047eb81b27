type NewAlbum = { title: string; artist: string }
type NewTrack = { name: string; seconds: number }
type NewReview = { stars: 1 | 2 | 3 | 4 | 5; comment?: string }

export function request(...[url, body]: [url: string, body: unknown]): string {
  return `POST ${url}\n\n${JSON.stringify(body)}`
}
