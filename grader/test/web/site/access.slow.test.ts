import { expect, test } from 'vitest'
import { course, PICK, PICK_WITHOUT_MODIFIERS } from '../../support/files.ts'
import {
  answer,
  auditorOf,
  button,
  editor,
  eventually,
  sharedSite,
  shareLink,
  turnTo,
  verdict,
  visit,
} from './support.ts'

const { url } = await sharedSite(course)

test.each([
  ['light', 1280],
  ['dark', 1280],
  ['light', 390],
])('axe finds nothing in any state, in %s at %i pixels', async (colorScheme, width) => {
  const page = await visit(`${url}#pick`, { colorScheme, reducedMotion: 'reduce', viewport: { width, height: 800 } })
  const audit = await auditorOf(page)
  const auditDialog = async (name) => {
    await button(page, name).click()
    await page.getByRole('dialog').waitFor()
    await audit(String(name))
    await page.keyboard.press('Escape')
  }
  await editor(page).waitFor()
  await audit('first sight')
  await button(page, 'Show a hint').click()
  await answer(page, `${PICK_WITHOUT_MODIFIERS}type Try = 1\n//   ^?`, 'failed')
  await page.locator('.cause').waitFor()
  await audit('failed')
  await turnTo(page, 'Lesson')
  await turnTo(page, 'Trace')
  await page.getByRole('tree').waitFor()
  await audit('trace and lesson')
  await turnTo(page, 'Result')
  await turnTo(page, 'Cases')
  await answer(page, 'type A = ', 'error')
  await editor(page).pressSequentially('Upp')
  await page.getByRole('option').first().waitFor()
  await verdict(page, 'error')
  await audit('error, cases and completions')
  await answer(page, PICK, 'passed')
  await button(page, 'Compare with the solution').click()
  await audit('passed and solution')
  const link = await shareLink(page)
  for (const name of ['Challenges', 'Your work', 'Share', ...(width > 400 ? [/^Keys/] : [])]) await auditDialog(name)
  await button(page, 'Reset').click()
  await verdict(page, 'unattempted')
  await audit('reset')
  await auditDialog('Earlier')
  await page.goto(link)
  await verdict(page, 'passed')
  await audit('shared')
})

test('the theme follows the system until the reader chooses', async () => {
  const page = await visit(url, { compiler: false, colorScheme: 'dark' })
  const isDark = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)) < 128)
  expect(await isDark()).toBe(true)
  await button(page, 'Switch between light and dark').click()
  await page.reload()
  await eventually(isDark).toBe(false)
})

test('a challenge can be found, hinted, traced, solved and left by keyboard alone', async () => {
  const page = await visit(url)
  const { keyboard } = page
  const isFocused = (target) => target.evaluate((element) => element === document.activeElement)
  const tabTo = async (target) => {
    for (let presses = 0; !(await isFocused(target)); presses++) {
      expect(presses).toBeLessThan(80)
      await keyboard.press('Tab')
    }
  }
  const write = async (text, status) => {
    await tabTo(editor(page))
    await keyboard.press('ControlOrMeta+a')
    await keyboard.type(text.trim())
    await verdict(page, status)
  }
  await editor(page).waitFor()
  await keyboard.press('Tab')
  await keyboard.press('Enter')
  expect(await isFocused(editor(page))).toBe(true)

  await keyboard.press('ControlOrMeta+k')
  await page.getByRole('searchbox').waitFor()
  await keyboard.type('pick')
  await page.getByText(/challenges found/).waitFor()
  await keyboard.press('Enter')
  await page.getByText('pick.ts').waitFor()
  await tabTo(button(page, 'Show a hint'))
  await keyboard.press('Enter')
  await eventually(() => isFocused(page.locator('.hint'))).toBe(true)

  await write(PICK_WITHOUT_MODIFIERS, 'failed')
  await tabTo(page.getByRole('tab', { name: 'Result' }))
  await keyboard.press('ArrowRight')
  await tabTo(page.getByRole('treeitem', { selected: true }))
  await keyboard.press('Home')
  await keyboard.press('ArrowLeft')
  await eventually(() => page.getByRole('treeitem').count()).toBe(1)
  await keyboard.press('ArrowRight')
  await page.getByRole('treeitem').nth(1).waitFor()
  await keyboard.press('ArrowDown')
  expect(await isFocused(page.getByRole('treeitem').nth(1))).toBe(true)

  await write(PICK, 'passed')
  await keyboard.press('ControlOrMeta+Enter')
  await page.getByText('record.ts').waitFor()
  expect(await isFocused(editor(page))).toBe(true)
})
