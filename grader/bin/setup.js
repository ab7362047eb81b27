// Installs and builds what is out of date. npm's own `prepare` step passes `--installed`.
import { ensureReady } from './ready.js'

await ensureReady({ install: !process.argv.includes('--installed') })
