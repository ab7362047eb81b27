import { get } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { LOOPBACK, serveSite } from '../../src/site/serve.ts'
import { folder } from '../support/files.ts'

async function serving(base) {
  const dir = folder({
    'public/index.html': 'é',
    'public/files/page-1.js': '',
    'public/files/folder.js/inner': '',
    'public/notes.txt': '',
    'public/.site/files.json': '',
    'secret.js': '',
  })
  const server = await serveSite(join(dir, 'public'), 0, base)
  onTestFinished(() => server.close().closeAllConnections())
  return server
}

/** `fetch` would tidy the path first, and cannot connect under Wine. */
const responseTo = (server, path) =>
  new Promise((resolve, reject) =>
    get({ host: LOOPBACK, port: server.address().port, path }, resolve).on('error', reject),
  )
const statusOf = async (server, path) => (await responseTo(server, path)).resume().statusCode

test('serves a site to this machine only, with the types that a browser insists on', async () => {
  const server = await serving('/')
  expect(server.address().address).toBe('127.0.0.1')
  const page = await responseTo(server, '/?from=mail')
  expect([page.headers['content-type'], await text(page)]).toEqual(['text/html; charset=utf-8', 'é'])
  expect((await responseTo(server, '/files/page-1.js')).headers['content-type']).toMatch(/^text\/javascript/)
})

test.each([
  '/notes.txt',
  '/.site/files.json',
  '/files/missing.js',
  '/files/folder.js',
  '/../secret.js',
  '/files/../../secret.js',
  '/files/..%2f..%2fsecret.js',
  '/%',
])('%s is not found', async (path) => {
  expect(await statusOf(await serving('/'), path)).toBe(404)
})

test('under a sub-path, nothing is at the root', async () => {
  const server = await serving('/course/')
  expect([await statusOf(server, '/course/'), await statusOf(server, '/index.html')]).toEqual([200, 404])
})

test('a port that is in use is named', async () => {
  const { port } = (await serving('/')).address()
  await expect(serveSite(folder(), port)).rejects.toThrow(`port ${port}: it is in use. Choose another with --port.`)
})
