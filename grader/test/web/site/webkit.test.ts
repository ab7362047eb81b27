// Playwright drives only its own build of WebKit, so the system's is driven by plain WebDriver.
import { spawn } from 'node:child_process'
import { createServer } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { buildSite } from '../../../src/site/build.ts'
import { addressOf, LOOPBACK, serveSite } from '../../../src/site/serve.ts'
import { openSuite } from '../../../src/suite/open.ts'
import { until } from '../../support/cli.ts'
import { folder, PICK, PICK_WITHOUT_MODIFIERS, suiteOf } from '../../support/files.ts'

const KEYS = { Control: '\ue009', '\n': '\ue006' }

async function freePort() {
  const server = createServer()
  await new Promise((resolve) => server.listen(0, LOOPBACK, resolve))
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** Gives a function that sends a command to a new session. WebKitGTK needs a display, which `xvfb-run` makes. */
async function webkit() {
  const port = await freePort()
  const args = ['--auto-servernum', 'WebKitWebDriver', `--port=${port}`]
  const driver = spawn('xvfb-run', args, { detached: true, stdio: 'ignore' })
  onTestFinished(() => void process.kill(-driver.pid))
  const send = async (path, body) => {
    const request = body && { method: 'POST', body: JSON.stringify(body) }
    const { value } = await (await fetch(`http://${LOOPBACK}:${port}/${path}`, request)).json()
    if (value?.error) throw new Error(`${path}: ${value.error}. ${value.message}`)
    return value
  }
  await until(() => driver.exitCode !== null || send('status').catch(() => false))
  const { sessionId } = await send('session', { capabilities: {} })
  return (command, body) => send(`session/${sessionId}/${command}`, body)
}

test('in WebKit, what is typed is stored and graded, with its cause, and survives a reload', async () => {
  const dir = folder()
  await buildSite(await openSuite(suiteOf('pick')), dir)
  const server = await serveSite(dir, 0)
  onTestFinished(() => void server.close().closeAllConnections())
  const send = await webkit()
  const run = (script) => send('execute/sync', { script, args: [] })
  const shown = (selector) =>
    expect.poll(() => run(`return document.querySelector('${selector}')?.textContent ?? ''`), { timeout: 240_000 })
  const typeOver = async (text) => {
    const press = (value) => ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[value] ?? value }))
    const [down, up] = press('Control')
    const actions = [down, ...press('a'), up, ...[...text].flatMap(press)]
    await run("document.querySelector('.cm-content').focus()")
    await send('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] })
    expect(await run("return JSON.parse(localStorage['typedrill:/:answer:pick']).text")).toBe(text)
  }

  await send('url', { url: addressOf(server) })
  await shown('.verdict').toContain('unattempted')
  await typeOver(`${PICK_WITHOUT_MODIFIERS}type Try = ['"']\n//   ^?`)
  await shown('.verdict').toContain('failed')
  await shown('.cm-content .query').toBe(`['"']`)
  await shown('.cause').toContain('K & string')
  await typeOver(PICK)
  await shown('.verdict').toContain('passed')
  await send('refresh', {})
  await shown('.cm-content').toBe(PICK.trim())
})
