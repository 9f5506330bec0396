// Draws resources/icons/icon.png, from which the installers make their icons. Run it after changing icon.svg.
import fs from 'node:fs'
import { chromium } from '@playwright/test'
import { BROWSER_ARGUMENTS, findBrowser } from './find-browser.ts'

const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_ARGUMENTS })
const page = await browser.newPage({ viewport: { width: 1024, height: 1024 } })
await page.setContent(
  `<body style="margin: 0; line-height: 0">${fs.readFileSync('resources/icons/icon.svg', 'utf8')}</body>`,
)
await page.screenshot({ path: 'resources/icons/icon.png', omitBackground: true })
await browser.close()
