import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../../bench/browser/chromium.ts'
import { classFolder, gradeIn, OMIT, zip } from '../support/class.ts'
import { PICK, PICK_WITHOUT_MODIFIERS } from '../support/files.ts'

const browser = await launchChromium()
afterAll(() => browser.close())

const CLASS = {
  'ann/pick.ts': PICK,
  'ann/omit.ts': OMIT,
  'bo/pick.ts': PICK_WITHOUT_MODIFIERS,
  'bo/omit.ts': OMIT,
  'cy/pick.ts': '\nexport type MyPick<T, K> = Missing\n',
  'Zoë/pick.ts': PICK,
  'Zoë/essay.pdf': '',
}

/** Opens the report of a class. The test fails if the page logs an error or asks for any other file. */
async function reportOn(dir, options = {}, pageOptions = {}) {
  await gradeIn(dir, options)
  const url = pathToFileURL(join(dir, 'out', 'report.html')).href
  const page = await browser.newPage({ offline: true, ...pageOptions })
  page.setDefaultTimeout(120_000)
  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (message) => faults.push(message.text()))
  page.on('request', (request) => request.url() === url || faults.push(request.url()))
  onTestFinished(async () => {
    await page.close()
    expect(faults).toEqual([])
  })
  await page.goto(url)
  return page
}

const namesOn = (page) => page.locator('tbody .name').allTextContents()
const button = (page, name) => page.getByRole('button', { name })
const focused = (page) => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent)

test('shows each result by a sign and in words, without colour', async () => {
  const page = await reportOn(classFolder(CLASS), {}, { forcedColors: 'active' })
  expect(await page.locator('tbody .mark').allTextContents()).toEqual([...'✓✓✗✓!·✓·'])
  expect(await button(page, 'bo, pick: failed a case, 0 of 1').count()).toBe(1)
  expect(await page.locator('#legend li').allTextContents()).toContain('✗failed a case')
  expect(await page.locator('#distribution .size').allTextContents()).toEqual([
    '1',
    '',
    '1',
    '',
    '',
    '',
    '',
    '1',
    '',
    '1',
  ])
})

test('shows percentages as the other files do', async () => {
  const dir = classFolder({ 'ann/pick.ts': PICK }, { 'overrides.csv': 'student,challenge,points\nann,,3.11\n' })
  const page = await reportOn(dir, { overrides: join(dir, 'overrides.csv') })
  expect(await page.locator('tbody .total').textContent()).toBe('computed 1 → 3.11 77.75%')
  expect(await page.locator('#figures').textContent()).toContain('Mean77.75% 3.11 pointsMedian77.75%')
  expect(await page.$$eval('.total button', (all) => all.some((one) => one.scrollWidth > one.clientWidth))).toBe(false)
})

test('sorts and filters', async () => {
  const page = await reportOn(classFolder(CLASS))
  await button(page, 'Points').click()
  expect(await namesOn(page)).toEqual(['cy', 'Zoë', 'bo', 'ann'])
  await button(page, 'Points').click()
  expect(await namesOn(page)).toEqual(['ann', 'bo', 'Zoë', 'cy'])
  expect(await page.locator('[aria-sort=descending]').textContent()).toBe('Points')

  await page.getByRole('searchbox').fill('zoe')
  expect(await namesOn(page)).toEqual(['Zoë'])
  await button(page, 'Show everybody').click()
  await page.locator('#challenge').selectOption('pick')
  expect(await namesOn(page)).toEqual(['bo', 'cy'])
  await page.locator('#status').selectOption('error')
  expect(await namesOn(page)).toEqual(['cy'])
  for (const [group, names] of [
    ['string keys only', ['bo']],
    ['keeps a readonly key readonly', ['bo']],
    ['90% to 100%', ['ann']],
    ['Submissions with a warning', ['Zoë']],
  ]) {
    await button(page, group).click()
    expect(await namesOn(page)).toEqual(names)
  }
})

test('reaches an answer and its feedback by keyboard alone', async () => {
  const page = await reportOn(classFolder(CLASS))
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await press('Tab', 'Enter', 'Tab', 'Tab', 'Tab')
  expect(await focused(page)).toBe('Student')
  await press('ArrowDown', 'ArrowDown', 'End', 'ArrowLeft', 'Enter')
  await page.getByRole('dialog', { name: 'bo' }).waitFor()
  expect(await page.locator('.answer').textContent()).toBe(PICK_WITHOUT_MODIFIERS)
  expect(await page.locator('.feedback').textContent()).toContain('expected  { pages?: number }')
  await press('ArrowRight')
  await page.getByRole('dialog', { name: 'cy' }).waitFor()
  expect(await page.locator('.line.wrong').textContent()).toContain('Missing')
  await press('Escape')
  expect(await focused(page)).toBe('bo, pick: failed a case, 0 of 1')
})

test("ranks causes, and shows the roster's names, overrides and what there is to check", async () => {
  const dir = classFolder(
    { ...CLASS, 'di/omit.ts': 'export type MyOmit<T, K extends PropertyKey> = { [P in Exclude<keyof T, K>]: T[P] }\n' },
    {
      'roster.csv': 'name,login\nAnn Ray,ann\nBo Li,bo\nDi Ash,di\nEd Fox,ed\n',
      'overrides.csv': 'student,challenge,points,note\nann,,-25%,Late\n',
    },
  )
  const page = await reportOn(dir, { roster: join(dir, 'roster.csv'), overrides: join(dir, 'overrides.csv') })
  expect(await page.locator('tbody tr').first().textContent()).toMatch(/^Ann Rayoverridecomputed 4 → 3 75%/)
  expect(await page.$$eval('.total button', (all) => all.some((one) => one.scrollWidth > one.clientWidth))).toBe(false)
  expect(await page.locator('#notes li').allTextContents()).toEqual(
    expect.arrayContaining(['Ed Fox', 'Ann Ray: total: 4 → 3 (-25%). Late']),
  )
  await page.locator('#causes').getByRole('button', { name: 'modifiers' }).click()
  expect(await namesOn(page)).toContain('Di Ash')
  expect(await namesOn(page)).not.toContain('Ann Ray')
  await button(page, 'Di Ash, omit').click()
  expect(await page.locator('.line.wrong').textContent()).toContain('Exclude')
  expect(await page.locator('h3').textContent()).toMatch(/\d+ of \d+ cases fail/)
})

test('shows one row for each student, with no mark as none and an override in its cell', async () => {
  const dir = classFolder(
    {
      'jo.zip': zip({ 'pick.ts': PICK }),
      'jo (1).zip': zip({ 'omit.ts': OMIT }),
      'pat/pick.ts': PICK_WITHOUT_MODIFIERS,
      'al/pick.ts': PICK,
    },
    {
      'roster.csv': "name,login\nJo Ash,jo\nPat O'Brien,pat\nAl,al\nEd Fox,ed\n",
      'overrides.csv': 'student,challenge,points\npat,omit,2\n',
    },
  )
  const options = { roster: join(dir, 'roster.csv'), overrides: join(dir, 'overrides.csv') }
  const page = await reportOn(dir, options, { viewport: { width: 360, height: 700 } })
  expect(await page.locator('tbody tr').allTextContents()).toEqual([
    'Al1 25%✓·',
    'Ed Foxno mark––',
    'Jo Ashno mark??',
    "Pat O'Brienoverridecomputed 0 → 2 50%✗· 2",
  ])
  expect(await page.locator('.rate').allTextContents()).toEqual(['50%', '0%'])
  expect(await page.$$eval('.name', (all) => all.some((one) => one.scrollWidth > one.clientWidth))).toBe(false)
  await button(page, 'omit, 0% passed').click()
  expect(await namesOn(page)).toEqual(['Ed Fox', 'Jo Ash', 'Al', "Pat O'Brien"])

  await button(page, 'Jo Ash, pick').click()
  await page.getByRole('dialog', { name: 'Jo Ash' }).waitFor()
  expect(await page.locator('.submission').allTextContents()).toEqual(['Handed in as jo (1)', 'Handed in as jo'])
  await button(page, 'Close').click()
  await page.getByRole('searchbox').fill('obrien')
  expect(await namesOn(page)).toEqual(["Pat O'Brien"])
  await page.locator('#challenge').selectOption('pick')
  await page.locator('#challenge').selectOption('')
  expect(await page.locator('#status').inputValue()).toBe('')
})

test('narrows the rankings to one challenge, and shows their code as code', async () => {
  const omit = 'export type MyOmit<T, K extends PropertyKey> = { [P in Exclude<keyof T, K>]: T[P] }\n'
  const page = await reportOn(classFolder({ 'bo/pick.ts': PICK_WITHOUT_MODIFIERS, 'di/omit.ts': omit }))
  const titles = async () => new Set(await page.locator('#cases b, #mistakes b').allTextContents())
  expect(await titles()).toEqual(new Set(['pick', 'omit']))
  await page.locator('#scope').selectOption('omit')
  expect(await titles()).toEqual(new Set(['omit']))
  expect(await page.locator('#causes').textContent()).toMatch(/^1modifiers in omit[^`]+$/)
  expect(await page.locator('#causes code').first().textContent()).toBe('Exclude<keyof T, K>')
  await page.locator('#causes button').first().click()
  expect(await namesOn(page)).toEqual(['di'])
})

test('keeps names, titles and answers as text', async () => {
  const markup = '<img src=x onerror=alert(1)><!--<script>$&{policy}'
  const answer = `// </script>${markup}\nexport type MyPick<T, K> = '</pre>${markup}'\n`
  const dir = classFolder(
    {},
    {
      'class.zip': zip({ [`${markup}/pick.ts`]: answer, [`${markup}/${markup}.pdf`]: '' }),
      'week.yml': `title: '</title>${markup}'\nchallenges: [pick]\n`,
      'roster.txt': `</script>${markup} Jr\n`,
    },
  )
  const page = await reportOn(dir, { source: 'class.zip', roster: join(dir, 'roster.txt') })
  expect(await page.locator('h1').textContent()).toBe(`</title>${markup}`)
  expect(await page.locator('#notes li').allTextContents()).toEqual([
    `</script>${markup} Jr`,
    markup,
    expect.stringContaining(`${markup}.pdf`),
  ])
  await page.locator('tbody .name').last().click()
  expect(await page.locator('.answer').textContent()).toBe(answer)
  expect(await page.locator('img').count()).toBe(0)
})

test('pages through 3,000 students, and finds the answer of any of them', async () => {
  const files = Array.from({ length: 3000 }, (_, at) => [`s${at + 1}/pick.ts`, `// draft ${at + 1}\n`])
  const page = await reportOn(classFolder({}, { 'class.zip': zip(Object.fromEntries(files)) }), { source: 'class.zip' })
  expect(await namesOn(page)).toHaveLength(100)
  await page.evaluate(() =>
    addEventListener('beforeprint', () => (document.title = document.querySelectorAll('tbody tr').length)),
  )
  await page.evaluate(() => ['beforeprint', 'afterprint'].map((name) => dispatchEvent(new Event(name))))
  expect([await page.title(), (await namesOn(page)).length]).toEqual(['3000', 100])
  await page.locator('#next-page').click()
  await button(page, 's101, pick').click()
  expect(await page.locator('.answer').textContent()).toBe('// draft 101\n')
  await button(page, 'Close').click()
  await page.getByRole('searchbox').fill('s2999')
  await button(page, 's2999, pick').click()
  await page.getByRole('dialog', { name: 's2999' }).waitFor()
  expect(await page.locator('.answer').textContent()).toBe('// draft 2999\n')
})
