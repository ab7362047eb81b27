import { render } from 'preact'
import { rememberHandout } from './state/bundles.ts'
import { startChecking } from './state/checking.ts'
import { startOffline } from './state/offline.ts'
import { startRouting } from './state/place.ts'
import { startRecording } from './state/recording.ts'
import { startTracing } from './state/tracing.ts'
import { App } from './views/app.tsx'

if (location.protocol !== 'file:') {
  rememberHandout()
  startRouting()
  startChecking()
  startRecording()
  startTracing()
  startOffline()
  render(<App />, document.getElementById('app') as HTMLElement)
}
