import { render } from 'preact'
import { rememberHandout } from './state/bundles.ts'
import { startChecking } from './state/checking.ts'
import { startOffline } from './state/offline.ts'
import { startRouting } from './state/place.ts'
import { startTracing } from './state/tracing.ts'
import { App } from './views/app.tsx'
import { FromFile } from './views/from-file.tsx'

const root = document.getElementById('app') as HTMLElement
if (location.protocol === 'file:') render(<FromFile />, root)
else {
  rememberHandout()
  startRouting()
  startChecking()
  startTracing()
  startOffline()
  render(<App />, root)
}
