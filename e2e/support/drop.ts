import type { Page } from '@playwright/test'

/** A drag from the system, with real files and folders. */
export async function drop(page: Page, files: string[], whileOver?: () => Promise<void>) {
  const session = await page.context().newCDPSession(page)
  const drag = { x: 600, y: 400, data: { items: [], files, dragOperationsMask: 1 } }
  for (const type of ['dragEnter', 'dragOver'] as const)
    await session.send('Input.dispatchDragEvent', { type, ...drag })
  await whileOver?.()
  await session.send('Input.dispatchDragEvent', { type: 'drop', ...drag })
}
