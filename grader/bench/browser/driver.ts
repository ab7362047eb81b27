// Runs in the browser. It asks a built site's own worker what the page would, and times the reply.
import type { Manifest, TrackContent } from '../../src/web/site/content.ts'
import { GraderClient } from '../../src/web/site/grader/client.ts'

let client: GraderClient
let tracks: TrackContent[]

async function start(manifest: Manifest): Promise<void> {
  const home = new URL('.', location.href)
  tracks = await Promise.all(manifest.tracks.map(async ({ path }) => (await fetch(new URL(path, home))).json()))
  await new Promise((resolve, reject) => {
    client = new GraderClient(manifest, home, (loading) => {
      if (loading.stage === 'ready') resolve(undefined)
      if (loading.stage === 'failed') reject(new Error(loading.message))
    })
  })
}

async function ask(topic: 'grade' | 'trace', id: string, text: string): Promise<{ reply: unknown; ms: number }> {
  const challenge = tracks.flatMap(({ challenges }) => challenges).find((one) => one.id === id)
  if (!challenge) throw new Error(`The site has no challenge ${id}.`)
  const started = performance.now()
  const reply = await client.ask(topic, { challenge, text }).catch(({ message }) => ({ failure: message }))
  return { reply, ms: performance.now() - started }
}

Object.assign(globalThis, { driver: { start, ask } })
