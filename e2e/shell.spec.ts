import { expect, test } from './support/app.ts'

test('the sidebar leads to the library', async ({ app, page }) => {
  await app.start()
  await page.getByRole('link', { name: 'Library' }).click()
  await expect(page.getByRole('heading', { name: 'Library', exact: true })).toBeVisible()
  await app.expectAccessible('shell')
})
