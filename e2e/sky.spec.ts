import fs from 'node:fs'
import path from 'node:path'
import type { Page } from '@playwright/test'
import JSZip from 'jszip'
import { installJar, makeWorld, savesPath } from '#testing/worlds.ts'
import { expect, needsSharedData, test, type App } from './support/app.ts'

async function openSky(app: App, page: Page, version: string) {
  const world = await makeWorld(savesPath(app.home, 'Meadow'), version)
  await app.start()
  const { id } = await app.api.workshop.create.mutate({ name: 'Moods' })
  await app.open(`/workshop/${id}/sky`)
  await page.getByLabel('Preview for').selectOption(version)
  return world
}

async function exported(app: App, page: Page, world: string) {
  await expect(page.getByText('All changes saved')).toBeVisible()
  await page.getByRole('button', { name: /^Add to/ }).click()
  await page.getByRole('menuitem', { name: /Meadow/ }).click()
  await app.open('/')
  await page.getByRole('link', { name: /Meadow/ }).click()
  await page.getByRole('button', { name: 'Export to world' }).click()
  const file = path.join(world, 'datapacks/packwright.zip')
  const confirm = page.getByRole('dialog').getByRole('button', { name: /^Export/ })
  await expect(async () => {
    if (await confirm.isVisible()) await confirm.click()
    expect(fs.existsSync(file)).toBe(true)
  }).toPass()
  const zip = await JSZip.loadAsync(fs.readFileSync(file))
  const text = (name: string) => zip.file(`data/${name}`)!.async('string')
  return { text, json: async (name: string) => JSON.parse(await text(`${name}.json`)) }
}

async function pick(page: Page, list: string, search: string, option: string | RegExp) {
  await page.getByRole('combobox', { name: list }).fill(search)
  await page.getByRole('listbox').getByRole('option', { name: option }).first().click()
}

const source = (page: Page, name: string) =>
  page.getByRole('region', { name: 'Preview' }).getByRole('group', { name, exact: true }).locator('summary')

test('a timeline is edited by mouse and keyboard, previewed and exported, with no game file', async ({
  app,
  page,
}) => {
  const world = await openSky(app, page, '1.21.11')
  await expect(page.getByText('the ordinary day is only a sketch')).toBeVisible()
  await app.expectAccessible('sky-empty')
  await page.getByRole('button', { name: /My timeline/ }).click()
  await page.getByLabel('Name').fill('Red dawn')

  await page.getByRole('combobox', { name: 'Add a track' }).click()
  await app.expectAccessible('sky-attributes')
  await pick(page, 'Add a track', 'sky color', /^Sky colour/)
  const sky = page.getByRole('region', { name: 'Sky colour' })
  const keyframe = (number: number) => sky.getByRole('slider', { name: `Keyframe ${number}` })
  await keyframe(4).press('Delete')
  await expect(keyframe(3)).toBeFocused()
  for (const [index, colour] of ['#ff0000', '#ff00ff', '#ff0000'].entries()) {
    await keyframe(index + 1).focus()
    await sky.getByLabel('Colour', { exact: true }).fill(colour)
  }
  await page.keyboard.press('Tab')

  await keyframe(3).hover()
  const strip = (await sky.getByRole('group', { name: 'Keyframes' }).boundingBox())!
  await page.mouse.down()
  await page.mouse.move(strip.x + strip.width / 12, strip.y, { steps: 6 })
  await page.mouse.up()
  await expect(keyframe(3)).toHaveAttribute('aria-valuenow', '2000')
  await keyframe(3).press('Shift+ArrowLeft')
  await expect(sky.getByLabel('At tick')).toHaveValue('1000')

  await page.keyboard.press('ArrowDown')
  await expect(keyframe(2)).toBeFocused()
  await page.keyboard.press('ArrowUp')
  await page.keyboard.press('Tab')
  await expect(sky.getByLabel('At tick')).toBeFocused()
  await expect(sky.getByLabel('At tick')).toHaveValue('1000')

  const time = page.getByRole('slider', { name: 'Time of day' })
  for (let presses = 0; presses < 25; presses++) await time.press('ArrowRight')
  await expect(source(page, 'Sky colour')).toHaveText(/#ff007f.*Red dawn \(yours\)/)
  await expect(
    page
      .getByRole('img', { name: /at 09:30/ })
      .locator('stop')
      .first(),
  ).toHaveAttribute('stop-color', '#ff007f')
  await app.expectAccessible('sky-timeline')

  await sky.getByRole('button', { name: 'Curve: Steady' }).click()
  await page.getByRole('button', { name: /Your own curve/ }).click()
  await page.getByLabel('Second handle, value').fill('1.3')
  await app.expectAccessible('sky-curves')
  await page.getByRole('button', { name: 'Done' }).click()

  await pick(page, 'Add a track', 'star bright', /^Star brightness/)
  await page
    .getByRole('region', { name: 'Star brightness' })
    .getByRole('textbox', { name: 'Amount (%)' })
    .fill('150')
  await expect(page.getByText('The game does not accept 150% here')).toBeVisible()
  await app.expectAccessible('sky-mistake')

  const pack = await exported(app, page, world)
  expect(await pack.json('minecraft/tags/timeline/in_overworld')).toEqual({ values: ['moods:my_timeline'] })
  expect(await pack.json('moods/timeline/my_timeline')).toEqual({
    period_ticks: 24000,
    tracks: {
      'minecraft:visual/sky_color': {
        ease: { cubic_bezier: [0.4, 0, 0.2, 1.3] },
        keyframes: [
          { ticks: 0, value: '#ff0000' },
          { ticks: 1000, value: '#ff0000' },
          { ticks: 6000, value: '#ff00ff' },
        ],
      },
    },
  })
})

test("a biome and a dimension are changed on top of the game's own files", async ({ app, page }) => {
  needsSharedData()
  installJar(app.home, '26.2')
  const world = await openSky(app, page, '26.2')
  await page.getByRole('button', { name: /Starry nights/ }).click()
  await pick(page, 'Add a track', 'bees', /^Bees stay at home/)
  const bees = page.getByRole('region', { name: 'Bees stay at home' })
  await bees.getByRole('group', { name: 'Keyframes' }).dblclick({ position: { x: 60, y: 10 } })
  await bees.getByRole('switch').check()
  await expect(source(page, 'Bees stay at home')).toHaveText(/On.*Starry nights \(yours\)/)
  await app.expectAccessible('sky-preset')
  await page.getByText('Dimensions and biomes').click()
  await app.expectAccessible('sky-no-places')

  await pick(page, 'Add a dimension or biome', 'cherry', 'Cherry grove')
  await pick(page, 'Add a setting', 'underwater view', /^Underwater view distance/)
  await page.getByLabel('How it changes').selectOption('multiply')
  await page.getByRole('textbox', { name: 'Amount (%)' }).fill('85')
  await expect(source(page, 'Underwater view distance')).toHaveText(/81\.6 blocks.*Cherry grove \(yours\)/)
  await pick(page, 'Add a setting', 'particles in', /^Particles in the air/)
  await page.getByRole('button', { name: 'Add a particle' }).click()
  await page.getByRole('combobox', { name: 'Particle', exact: true }).selectOption('minecraft:dust')
  await pick(page, 'Add a setting', 'which music', /^Music/)
  await app.expectAccessible('sky-biome')

  await pick(page, 'Add a dimension or biome', 'overw', 'Overworld')
  await pick(page, 'Add a setting', 'sky colour', /^Sky colour/)
  await expect(page.getByText('You will not see this in any biome')).toBeVisible()
  await app.expectAccessible('sky-dimension')
  await page.getByRole('link', { name: /^Problems/ }).click()
  await page.getByRole('link', { name: 'Open' }).click()
  await page.getByRole('button', { name: 'Make it a timeline' }).click()
  await expect(page.getByLabel('Name')).toHaveValue('Sky colour (Overworld)')

  const pack = await exported(app, page, world)
  expect((await pack.json('minecraft/worldgen/biome/cherry_grove')).attributes).toMatchObject({
    'minecraft:visual/water_fog_end_distance': { modifier: 'multiply', argument: 0.85 },
    'minecraft:visual/ambient_particles': [
      { particle: { type: 'minecraft:dust', color: 0xffffff, scale: 1 } },
    ],
  })
  expect((await pack.json('moods/timeline/starry_nights')).clock).toBe('minecraft:overworld')
})

test('game rules show and export the names of an older version', async ({ app, page }) => {
  const world = await openSky(app, page, '1.21.8')
  await expect(page.getByText('Minecraft 1.21.8 cannot do this')).toBeVisible()
  await page.getByText('Game rules', { exact: true }).click()
  await page.getByRole('radiogroup', { name: 'The weather changes' }).getByText('No', { exact: true }).click()
  await app.expectAccessible('sky-rules')
  await page.getByLabel('Find a rule').fill('raid')
  await page.getByRole('radiogroup', { name: 'Raids happen' }).getByText('No', { exact: true }).click()
  await expect(page.getByText('disableRaids true')).toBeVisible()

  const commands = await (await exported(app, page, world)).text('moods/function/game_rules/set.mcfunction')
  expect(commands.match(/gamerule .*/g)).toEqual([
    'gamerule doWeatherCycle false',
    'gamerule disableRaids true',
  ])
})
