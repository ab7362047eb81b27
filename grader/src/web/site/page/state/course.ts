import { once } from '../../../../core/base/concurrency.ts'
import type { ChallengeSummary, Manifest, SiteChallenge, TrackContent, TrackSummary } from '../../content.ts'

/** The site's own folder. */
export const home = new URL('.', location.href)
export const manifestText = document.getElementById('manifest')?.textContent ?? ''
export const manifest: Manifest = JSON.parse(manifestText)
export const challenges: ChallengeSummary[] = manifest.tracks.flatMap((track) => track.challenges)

export function trackOf({ track }: Pick<ChallengeSummary, 'track'>): TrackSummary {
  return manifest.tracks.find(({ id }) => id === track) as TrackSummary
}

export function challengeNamed(id: string): ChallengeSummary | undefined {
  return challenges.find((one) => one.id.toLowerCase() === id.toLowerCase())
}

export interface Loaded {
  summary: ChallengeSummary
  challenge: SiteChallenge
  track: TrackContent
}

const tracks = new Map<string, Promise<TrackContent>>()

export async function load(summary: ChallengeSummary): Promise<Loaded> {
  const { path } = trackOf(summary)
  const track: TrackContent = await once(tracks, path, async () => {
    const response = await fetch(new URL(path, home))
    if (!response.ok) throw new Error(`the server answered ${response.status}`)
    return response.json()
  })
  return { summary, track, challenge: track.challenges.find(({ id }) => id === summary.id) as SiteChallenge }
}
