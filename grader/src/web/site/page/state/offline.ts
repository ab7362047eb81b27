import { computed, effect, signal } from '@preact/signals'
import { loading } from './checking.ts'
import { home } from './course.ts'

const hasPage = signal(false)

export const worksOffline = computed(() => hasPage.value && loading.value.stage === 'ready' && loading.value.isStored)

/** The rest of the course is stored once the compiler has arrived, so that the two do not share a slow line. */
export function startOffline(): void {
  const hasArrived = computed(() => loading.value.stage !== 'downloading' || loading.value.share === 1)
  effect(() => {
    // Where a browser refuses, the site still works with a connection, and does not claim more.
    if (hasArrived.value) register().catch(() => {})
  })
}

async function register(): Promise<void> {
  await navigator.serviceWorker.register(new URL('offline.js', home))
  const { scope } = await navigator.serviceWorker.ready
  const registration = await navigator.serviceWorker.getRegistration(home)
  // A site in a folder above this one has a service worker too, which is ready first.
  if (scope === home.href || registration?.active) hasPage.value = true
  else registration?.installing?.addEventListener('statechange', () => (hasPage.value = Boolean(registration.active)))
}
