// The service worker. Every file but index.html has its digest in its name, so a stored copy is never out of date.
import { cacheName } from './scope.ts'

/** Filled in when the site is built. The compiler is stored by the grader's worker, as it downloads it. */
declare const FILES: { stored: string[]; compiler: string; page: string }

interface WorkerEvent {
  request: Request
  waitUntil(work: Promise<unknown>): void
  respondWith(response: Promise<Response>): void
}

const worker = self as unknown as {
  clients: { claim(): Promise<void> }
  addEventListener(type: 'install' | 'activate' | 'fetch', listener: (event: WorkerEvent) => void): void
}

/** How long a poor connection may keep the reader from the stored page. */
const PATIENCE_MS = 3000
const home = new URL('.', location.href)
const urlOf = (path: string): string => new URL(path, home).href
const openCache = (): Promise<Cache> => caches.open(cacheName(home))

worker.addEventListener('install', (event) => event.waitUntil(store()))
// This waits until the tabs of the last build have closed, so they keep their files.
worker.addEventListener('activate', (event) => event.waitUntil(Promise.all([prune(), worker.clients.claim()])))
worker.addEventListener('fetch', (event) => {
  const { origin, pathname } = new URL(event.request.url)
  const url = origin + pathname
  if (url === home.href || url === urlOf('index.html')) event.respondWith(page())
  else if (url.startsWith(urlOf('files/'))) event.respondWith(file(event.request))
})

async function store(): Promise<void> {
  const cache = await openCache()
  const held = new Set((await cache.keys()).map(({ url }) => url))
  // The build that is stored stays until this one is whole. The page installs this again once it has the compiler.
  if (!held.has(urlOf(FILES.compiler))) throw new Error('The compiler has not been stored yet.')
  await cache.addAll(FILES.stored.map(urlOf).filter((url) => !held.has(url)))
  // Last, and not fetched, since the host's page may be of another build by now.
  await cache.put(home, new Response(FILES.page, { headers: { 'content-type': 'text/html; charset=utf-8' } }))
}

async function prune(): Promise<void> {
  const cache = await openCache()
  const wanted = new Set([...FILES.stored, FILES.compiler, '.'].map(urlOf))
  await Promise.all((await cache.keys()).filter(({ url }) => !wanted.has(url)).map((request) => cache.delete(request)))
}

async function page(): Promise<Response> {
  const stored = await (await openCache()).match(home, { ignoreVary: true })
  if (!stored) return fetch(home)
  const fresh = await fetch(home, { cache: 'no-cache', signal: AbortSignal.timeout(PATIENCE_MS) })
    .then(async (response) => (response.ok ? new Response(await response.blob(), response) : undefined))
    .catch(() => undefined)
  return fresh ?? stored
}

async function file(request: Request): Promise<Response> {
  return (await (await openCache()).match(request, { ignoreVary: true })) ?? fetch(request)
}
