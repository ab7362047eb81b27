// `npm start`: makes the checkout ready, then runs typedrill in this process.
import { ensureReady, root } from './ready.js'

await ensureReady()

// npm runs scripts in the package's folder, but a typed path is meant from where it was typed.
const { INIT_CWD, npm_lifecycle_event: script } = process.env
if (INIT_CWD && (script === 'start' || script === 'watch')) process.chdir(INIT_CWD)

const { main } = await import(new URL('../dist/cli.js', import.meta.url).href)
await main(process.argv.slice(2), { home: root, command: 'npm start' })
