import path from 'node:path'
import type { Locator } from '@playwright/test'
import { openZip } from '#backend/zip/read.ts'
import { readText, type PackFiles } from '#shared/pack/files.ts'
import { workOf, type Work } from '#shared/workshop/saving/parts.ts'
import { verifyProject } from '#shared/workshop/verify/project.ts'
import { expect, type App } from './app.ts'

export interface TestFile {
  name: string
  mimeType: string
  buffer: Buffer
}

export const pngFile = (name: string, bytes: Uint8Array): TestFile => ({
  name,
  mimeType: 'image/png',
  buffer: Buffer.from(bytes),
})

/** The Workshop as a player works it. */
export class Workshop {
  readonly app: App
  id = ''

  constructor(app: App) {
    this.app = app
  }

  get page() {
    return this.app.page
  }

  static async withProject(app: App) {
    await app.start()
    const workshop = new Workshop(app)
    workshop.id = (await app.api.workshop.create.mutate({ name: 'Gems' })).id
    await app.open(`/workshop/${workshop.id}`)
    return workshop
  }

  button(name: string | RegExp, within: Pick<Locator, 'getByRole'> = this.page) {
    return within.getByRole('button', { name, exact: true })
  }

  field(name: string, within: Pick<Locator, 'getByLabel'> = this.page) {
    return within.getByLabel(name, { exact: true }).and(this.page.locator('input, select, textarea'))
  }

  card(name: string) {
    return this.page.getByRole('region', { name, exact: true })
  }

  tab(name: string) {
    return this.page.getByRole('tab', { name }).click()
  }

  section(name: string) {
    return this.page
      .getByRole('navigation', { name: 'Parts of this project' })
      .getByRole('link', { name })
      .click()
  }

  async startMaking(kind: string) {
    await this.section('Creations')
    const [menu, first] = [
      this.button('Make something'),
      this.page.getByText('What would you like to make first?'),
    ]
    await expect(menu.or(first)).toBeVisible()
    const hasMenu = await menu.isVisible()
    if (hasMenu) await menu.click()
    await this.button(new RegExp(`^${kind} `), hasMenu ? this.page.getByRole('dialog') : this.page).click()
  }

  async make(kind: string, name: string) {
    await this.startMaking(kind)
    await this.field('Name').fill(name)
    await this.button('Make it').click()
    await expect(this.page.getByRole('complementary', { name: 'Preview' })).toBeVisible()
  }

  /** Clicks a slot or an item's button, and takes the first match for `words` in the picker. */
  async pick(target: Locator, words: string) {
    await target.click()
    await this.field('Search, or type an id').fill(words)
    await this.page.keyboard.press('Enter')
    await expect(this.page.getByRole('dialog')).toBeHidden()
  }

  async chooseFiles(button: Locator, files: (TestFile | string)[]) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), button.click()])
    await chooser.setFiles(files as TestFile[])
  }

  async drop(target: Locator, { name, mimeType, buffer }: TestFile) {
    const dataTransfer = await this.page.evaluateHandle(
      ({ name, type, bytes }) => {
        const data = new DataTransfer()
        data.items.add(new File([new Uint8Array(bytes)], name, { type }))
        return data
      },
      { name, type: mimeType, bytes: [...buffer] },
    )
    await target.dispatchEvent('drop', { dataTransfer })
  }

  /** What the backend holds. */
  async stored(): Promise<Work> {
    const { parts } = await this.app.api.workshop.save.mutate({ id: this.id, writer: 'test', steps: [] })
    return workOf(new Map(JSON.parse(parts!)))
  }

  /** All of them. The page shows them only after a pause, so an empty list there proves nothing. */
  async problems(game: string) {
    const { project } = await this.saved()
    const { problems } = await this.app.api.workshop.preview.query({ id: this.id, game })
    return [...verifyProject(project), ...problems]
  }

  async saved(): Promise<Work> {
    await expect(this.page.getByRole('dialog')).toBeHidden()
    await expect(this.page.getByText('All changes saved')).toBeVisible()
    return this.stored()
  }
}

export function zipFiles(...parts: string[]): PackFiles {
  return openZip(path.join(...parts)).files
}

export const textIn = (files: PackFiles, name: string): string => {
  expect([...files.keys()]).toContain(name)
  return readText(files.get(name)!)
}
