import { createReadStream, statSync } from 'node:fs'
import { createServer, type Server } from 'node:http'
import { extname, join } from 'node:path'
import { pipeline } from 'node:stream'
import { errorMessage, TypedrillError } from '../core/base/errors.ts'

export const LOOPBACK = '127.0.0.1'

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.txt': 'text/plain; charset=utf-8',
  '.bin': 'application/octet-stream',
}
/** The names that a site's files have. Nothing else in the folder is served, and nothing outside it. */
const SITE_FILE = /^(index\.html|offline\.js|licences\.txt|files\/[\w-]+\.\w+)$/

/** Serves a built site to this machine only, under `base`, as plainly as any static host would. */
export function serveSite(dir: string, port: number, base = '/'): Promise<Server> {
  const server = createServer((request, response) => {
    const path = (request.url ?? '').replace(/\?.*/, '')
    const name = path.startsWith(base) ? path.slice(base.length) || 'index.html' : ''
    const stats = SITE_FILE.test(name) ? statSync(join(dir, name), { throwIfNoEntry: false }) : undefined
    if (!stats?.isFile()) return void response.writeHead(404).end('Not found\n')
    response.writeHead(200, { 'content-type': TYPES[extname(name)] ?? TYPES['.bin'], 'content-length': stats.size })
    pipeline(createReadStream(join(dir, name)), response, () => {})
  })
  return new Promise((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      const cause = error.code === 'EADDRINUSE' ? 'it is in use' : errorMessage(error)
      reject(new TypedrillError(`Cannot serve on port ${port}: ${cause}. Choose another with --port.`))
    })
    server.listen(port, LOOPBACK, () => resolve(server))
  })
}

export function addressOf(server: Server): string {
  return `http://${LOOPBACK}:${(server.address() as { port: number }).port}/`
}
