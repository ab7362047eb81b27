import { computed, effect, signal } from '@preact/signals'
import { cacheName } from '../../scope.ts'
import { loading } from './checking.ts'
import { home, manifestText } from './course.ts'

/** Whether this very build is stored, whole. */
export const worksOffline = signal(false)

/** The service worker stores the rest of a build only once its compiler is stored. */
export function startOffline(): void {
  const hasCompiler = computed(() => loading.value.stage === 'ready' && loading.value.isStored)
  effect(() => {
    // Where a browser refuses, the site still works with a connection, and does not claim more.
    if (hasCompiler.value) install().catch(() => {})
  })
}

async function install(): Promise<void> {
  const registration = await navigator.serviceWorker.register(new URL('offline.js', home))
  // The browser's own update may have begun before the compiler was stored, and so be about to fail.
  await installed(registration)
  if (!(await isStored())) {
    await registration.update()
    await installed(registration)
  }
  worksOffline.value = await isStored()
}

function installed({ installing }: ServiceWorkerRegistration): Promise<unknown> {
  return new Promise((resolve) => (installing ? installing.addEventListener('statechange', resolve) : resolve(null)))
}

async function isStored(): Promise<boolean> {
  const page = await caches.match(home, { cacheName: cacheName(home), ignoreVary: true })
  return (await page?.text())?.includes(manifestText) ?? false
}
