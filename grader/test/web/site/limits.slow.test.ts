import { expect, test } from 'vitest'
import { course, HUNGRY, PICK, PICK_WITHOUT_MODIFIERS, RUNAWAY } from '../../support/files.ts'
import { answer, button, editor, sharedSite, verdict, visit } from './support.ts'

const { url } = await sharedSite(course)

/** Each alias needs the next, and no limit of the compiler's own ends the chain. */
const BOTTOMLESS = `${[...Array(12_000).keys()].map((at) => `type T${at}=T${at + 1}`).join(';')};type T12000=0`

test('a runaway type, a memory blow-up and a stack overflow are over-limit, and the next answer is graded', async () => {
  const page = await visit(`${url}#pick`)
  for (const [extra, reason] of [
    [RUNAWAY, /(time|memory) limit/],
    [HUNGRY, /memory limit/],
    [BOTTOMLESS, /deeper than a browser's stack/],
    [`//${'x'.repeat(300_000)}`, /size limit of 256 KiB\.$/],
    [`type A = ${'['.repeat(5000)}${']'.repeat(5000)}`, /size limit/],
  ]) {
    await answer(page, PICK + extra, 'over-limit')
    expect(await page.locator('.problem').textContent()).toMatch(reason)
    expect(await page.getByRole('status').textContent()).not.toContain('memory')
    // Only a part of a long text is in the page, and `fill` would replace just that.
    await editor(page).press('ControlOrMeta+a')
    await page.keyboard.insertText(PICK)
    await verdict(page, 'passed')
  }
})

test('the page responds during a runaway check, and a repair does not wait for the limit', async () => {
  const page = await visit(`${url}#pick`)
  await answer(page, PICK_WITHOUT_MODIFIERS, 'failed')
  const compiler = page.workers().find((worker) => worker.url().includes('/wasm-'))
  const ended = new Promise((resolve) => compiler.on('close', resolve))
  await answer(page, PICK + RUNAWAY, 'checking…')
  // A busy worker answers nothing.
  const isIdle = () => Promise.race([compiler.evaluate('true').catch(() => {}), page.waitForTimeout(2000)])
  while (await isIdle());
  await button(page, 'Show a hint').click()
  await page.getByRole('heading', { name: /^Hint 1/ }).waitFor()
  expect(await page.getByRole('status').textContent()).toContain('checking…')
  await answer(page, PICK, 'passed')
  await ended
})
