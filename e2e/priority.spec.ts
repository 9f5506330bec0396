import path from 'node:path'
import type { Page } from '@playwright/test'
import { openZip } from '#backend/zip/read.ts'
import { readText } from '#shared/pack/files.ts'
import { writeFolder } from '#testing/folders.ts'
import type { Contents } from '#testing/packs.ts'
import { publishedPackPath } from '#testing/shared-data.ts'
import { installJar, makeWorld, savesPath } from '#testing/worlds.ts'
import { expect, needsSharedData, test, type App } from './support/app.ts'

const ZOMBIE = 'data/minecraft/loot_table/entities/zombie.json'
const recipePath = (name: string) => `data/minecraft/recipe/${name}.json`
const recipe = (from: string, count: number) => ({
  type: 'crafting_shapeless',
  ingredients: [from],
  result: { id: 'stick', count },
})

function ownPack(app: App, name: string, contents: Contents) {
  const id = name.toLowerCase().replaceAll(' ', '_')
  const meta = { id, pack: { min_format: 94, max_format: 94, description: name } }
  const own = { [`data/${id}/function/hello.mcfunction`]: `say ${name}` }
  return writeFolder(path.join(app.home, 'downloads', name), { 'pack.mcmeta': meta, ...own, ...contents })
}

function dropsByRule(name: string, priority: Record<string, string>): Contents {
  const rules = [{ type: 'append', target: 'pools', source: { type: 'reference', path: 'pools[0]' } }]
  const pools = [{ rolls: 1, entries: [{ type: 'item', name }] }]
  return { [ZOMBIE]: { pools, __smithed__: { priority, rules } } }
}

/** `packs` is lowest first. */
async function openPriority(app: App, packs: string[]) {
  const folder = await makeWorld(savesPath(app.home, 'Meadow'), '1.21.11')
  await app.start()
  const worldId = (await app.api.worlds.list.query())[0]!.id
  for (const pack of packs) await app.api.library.import.mutate({ paths: [pack], worldId })
  await app.open(`/worlds/${worldId}/priority`)
  const exported = async (file: string) => {
    const zip = openZip(path.join(folder, 'datapacks/packwright.zip'))
    return JSON.parse(readText(zip.files.get(file)!))
  }
  return { worldId, exported }
}

async function addRule(page: Page, winner: string, loser: string) {
  await page.getByRole('button', { name: /^(Add a rule|Your rules)/ }).click()
  for (const [label, pack] of Object.entries({ 'This pack': winner, 'wins over': loser })) {
    await page.getByRole('combobox', { name: label }).click()
    await page.getByRole('listbox', { name: label }).getByRole('option', { name: pack }).click()
  }
  await page.getByRole('button', { name: 'Add rule' }).click()
  await expect(page.getByRole('dialog')).toBeHidden()
}

async function exportWorld(page: Page) {
  await page.getByRole('button', { name: 'Export to world' }).click()
  await expect(page.getByRole('dialog').getByText('/reload').first()).toBeVisible()
}

const graphOf = (page: Page) => page.getByRole('group', { name: 'Priority graph' })

test('a world with one pack has nothing to order', async ({ app, page }) => {
  await openPriority(app, [ownPack(app, 'Ruby', {})])
  await expect(page.getByRole('heading', { name: 'Nothing to put in order yet' })).toBeVisible()
  await app.expectAccessible('priority-empty')
})

test('a player changes a winner, mends a cycle on the graph, and finds both choices in the zip', async ({
  app,
  page,
}) => {
  const [stick, torch] = [recipePath('stick'), recipePath('torch')]
  const { exported } = await openPriority(app, [
    ownPack(app, 'Amber', { [stick]: recipe('bone', 1), [torch]: recipe('coal', 1) }),
    ownPack(app, 'Beryl', { [stick]: recipe('bone', 2) }),
    ownPack(app, 'Coral', { [torch]: recipe('coal', 3) }),
  ])
  const graph = graphOf(page)

  const edge = graph.getByRole('link', { name: '1 file: Beryl over Amber' })
  await edge.hover()
  await expect(page.getByRole('tooltip')).toContainText('Beryl overrides Amber in 1 file.')
  await page.mouse.move(0, 0)
  await expect(page.getByRole('tooltip')).toBeHidden()
  await graph.getByRole('link', { name: '1 file: Coral over Amber' }).focus()
  await page.keyboard.press('Tab')
  await expect(page.getByRole('tooltip', { name: /^Beryl/ })).toContainText('Beryl is higher in the order')
  await page.keyboard.press('Enter')
  await expect(page).toHaveURL(/conflicts\?pack=.+&other=.+/)
  await page.getByRole('listitem').getByRole('button', { name: /Stick/ }).click()
  const useAmber = page.getByRole('dialog').getByRole('button', { name: 'Use Amber', exact: true }).first()
  await useAmber.click()
  await expect(useAmber).toHaveAttribute('aria-pressed', 'true')
  await page.keyboard.press('Escape')
  await page.getByRole('link', { name: 'Priority' }).click()

  await addRule(page, 'Coral', 'Beryl')
  await addRule(page, 'Beryl', 'Amber')
  const node = (name: string) => graph.locator('.react-flow__node', { hasText: name })
  await expect(graph.getByRole('link', { name: 'Your rule: Beryl over Amber' })).toBeVisible()
  await node('Amber').locator('.source').hover()
  await page.mouse.down()
  const coral = (await node('Coral').boundingBox())!
  await page.mouse.move(coral.x + coral.width / 2, coral.y + coral.height / 2, { steps: 10 })
  await page.mouse.up()
  const alert = page.getByRole('alert').filter({ hasText: 'Your rules contradict each other' })
  await expect(alert).toContainText('Coral wins over Beryl, Beryl wins over Amber and Amber wins over Coral')
  await expect(page.getByRole('button', { name: 'Export to world' })).toBeEnabled()
  await app.expectAccessible('priority-cycle')

  await graph.getByRole('button', { name: 'Your rule: Coral over Beryl' }).click()
  await page.getByRole('menuitem', { name: 'Remove “Coral wins over Beryl”' }).click()
  await expect(alert).toBeHidden()
  await expect(graph.getByRole('button', { name: 'Beryl, place 1' })).toBeVisible()

  await page
    .getByRole('link', { name: /^Packs/ })
    .last()
    .click()
  const lift = page.getByRole('link', { name: /^Your rule lifts it/ })
  await expect(lift).toHaveText([/above Coral$/, /above Coral$/])
  await app.expectAccessible('packs-lifted')

  await exportWorld(page)
  // Amber has the stick by the choice alone, and the torch by the rule that the cycle had set aside.
  expect([await exported(stick), await exported(torch)]).toEqual([recipe('bone', 1), recipe('coal', 1)])
})

test('a cycle among authors is explained, settled from the list, and can be brought back', async ({
  app,
  page,
}) => {
  const { exported } = await openPriority(app, [
    ownPack(app, 'Amber', dropsByRule('apple', { after: 'beryl' })),
    ownPack(app, 'Beryl', dropsByRule('bread', { after: 'amber' })),
  ])
  const alert = page.getByRole('alert').filter({ hasText: 'authors disagree' })
  await expect(alert).toContainText('Amber asks to go after Beryl and Beryl asks to go after Amber')
  await app.expectAccessible('priority-authors')
  await page.getByText('List', { exact: true }).click()
  await expect(page.getByRole('list', { name: 'Packs, highest first' })).toContainText(
    'That wish is set aside.',
  )
  await app.expectAccessible('priority-list')

  const settle = alert.getByRole('button', { name: 'Let Amber win over Beryl' })
  await settle.click()
  await expect(alert).toBeHidden()
  await page.getByRole('button', { name: 'Undo' }).click()
  await settle.click()
  await page.getByRole('button', { name: 'Your rules (1)' }).click()
  await expect(page.getByRole('dialog')).toContainText('Amber wins over Beryl')
  await app.expectAccessible('priority-rules')
  await page.keyboard.press('Escape')

  await page.getByRole('link', { name: 'Over Beryl', exact: true }).click()
  await page
    .getByRole('listitem')
    .getByRole('button', { name: /Zombie drops/ })
    .click()
  await page.getByRole('button', { name: 'How the result is put together' }).click()
  const steps = page.getByRole('list', { name: 'Steps' })
  await expect(steps).toContainText(/Adds Bread.*Adds Apple.*2 changes kept. Nothing is lost./)
  await page.getByRole('switch', { name: 'Show where in the file' }).check()
  await expect(steps).toContainText('pools')
  await app.expectAccessible('priority-steps')
  await page.keyboard.press('Escape')

  await exportWorld(page)
  expect(JSON.stringify(await exported(ZOMBIE))).toMatch(/bread.*apple/)
})

test('fifty packs stay readable, and a suggested order is shown before it is used', async ({ app, page }) => {
  needsSharedData()
  installJar(app.home, '1.21.11')
  const published = ['bacap-ed-hardcore', 'bacap-enhanced-discoveries', 'mob-heads', 'skyvoid-additions']
    .concat('skyvoid-standard-skyblock', 'spellcrafter-dp', 'simplenergy-1.21.11-dp', 'racoonia-core')
    .map(publishedPackPath)
  const own = Array.from({ length: 42 }, (_, at) => {
    const name = `${['Better', 'More', 'Wild', 'Cosy', 'Deep', 'Grand'][at % 6]} ${['Caves', 'Farms', 'Oceans', 'Villages', 'Tools', 'Dungeons', 'Skies'][at % 7]}`
    const clashes = [at % 9, at % 4 ? at % 9 : (at + 1) % 9].map((n) => [
      recipePath(`r${n}`),
      recipe(`i${n}`, at + 1),
    ])
    const drops = at > 36 ? dropsByRule(`drop${at}`, at % 2 ? { stage: 'late' } : {}) : {}
    return ownPack(app, name, at < 24 ? Object.fromEntries(clashes) : drops)
  })
  const { worldId } = await openPriority(app, [...own, ...published])
  const graph = graphOf(page)
  const nodes = graph.getByRole('button', { name: /, place \d+$/ })
  await expect(nodes).toHaveCount(50)
  await page.setViewportSize({ width: 1280, height: 2200 })
  await app.expectAccessible('priority-fifty')
  const boxes = await nodes.evaluateAll((all) => all.map((node) => node.getBoundingClientRect().toJSON()))
  const overlap = (a: DOMRect, b: DOMRect) =>
    a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
  expect(boxes.filter((box) => box.height < 30 || boxes.some((other) => overlap(box, other)))).toEqual([])
  await page.setViewportSize({ width: 1024, height: 640 })

  await graph.getByRole('button', { name: /^Mob.Heads/i }).click()
  await expect.poll(() => nodes.count()).toBeLessThan(6)
  await app.expectAccessible('priority-focus')

  const order = async () => (await app.api.worlds.packs.query({ worldId })).map(({ card }) => card!.name)
  const before = await order()
  await page.getByRole('button', { name: 'Suggest an order' }).click()
  await expect(page.getByRole('dialog')).toContainText('is an add-on for')
  await app.expectAccessible('priority-suggestion')
  expect(await order()).toEqual(before)
  await page.getByRole('button', { name: 'Use this order' }).click()
  const [addOn, parent, library] = [before[42], before[43], before[49]]
  await expect.poll(order).toEqual([library, ...before.slice(0, 42), parent, addOn, ...before.slice(44, 49)])
})
