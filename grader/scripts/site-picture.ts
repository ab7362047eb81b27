// `npm run pictures` takes docs/site.png from the real page. It needs Chromium.
import { join } from 'node:path'
import { launchChromium } from '../bench/browser/chromium.ts'
import { inScratch } from '../bench/measure.ts'
import { packageRoot } from '../src/disk/paths.ts'
import { buildSite } from '../src/site/build.ts'
import { addressOf, serveSite } from '../src/site/serve.ts'
import { openSuite } from '../src/suite/open.ts'

const ATTEMPT = `export type Pop<T extends readonly unknown[]> =
  T extends [...infer Front, unknown]
    ? Front
    : []

type Try = Pop<['home', 'network', 'wifi']>
//   ^?
`

await inScratch(async (dir) => {
  await buildSite(await openSuite(), dir, { onInstall: console.error })
  const [server, browser] = await Promise.all([serveSite(dir, 0), launchChromium()])
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, colorScheme: 'dark' })
    page.setDefaultTimeout(240_000)
    await page.goto(`${addressOf(server)}#pop`)
    await page.getByRole('textbox', { name: 'Your answer' }).fill(ATTEMPT)
    await page.locator('.cm-lintRange-warning').first().waitFor()
    await page.screenshot({ path: join(packageRoot, 'docs', 'site.png'), animations: 'disabled' })
    console.log('Wrote docs/site.png')
  } finally {
    await browser.close()
    server.close()
  }
})
