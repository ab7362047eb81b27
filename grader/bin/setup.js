// Installs and builds what is out of date. npm's own `prepare` step passes `--prepare`.
import { ensureReady } from './ready.js'

await ensureReady({ isPreparing: process.argv.includes('--prepare') })
