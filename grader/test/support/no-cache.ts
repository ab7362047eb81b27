import { fileURLToPath } from 'node:url'

/** No folder can be made below a file, so every command checks its answers afresh and the user's cache is left alone. */
export function setup() {
  process.env.XDG_CACHE_HOME = fileURLToPath(import.meta.url)
}
