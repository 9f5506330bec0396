import { assetPath } from '#shared/game/resource-path.ts'
import { plainText, storedText } from '#shared/game/text.ts'
import type { Json, JsonObject } from '#shared/json/value.ts'
import { count, humanise } from '#shared/words.ts'
import { isOwnItem, isTag, nameFromId } from '../ids.ts'
import { BOOK, manualId } from '../manual-id.ts'
import { pngSize } from '../media.ts'
import type { Item } from '../model/item.ts'
import { ingredientsOf, isCrafting, patternOf, type Recipe } from '../model/recipe.ts'
import type { ItemRef } from '../model/values.ts'
import { stationOf } from '../recipe-station.ts'
import { paginate, type Line, type Section } from './book.ts'
import type { Builder } from './builder.ts'
import { addItemTable } from './items.ts'
import { hoverText, linkToPage } from './text.ts'

const LONGEST_TITLE = 32
const LINK = { color: 'dark_blue' }
const QUIET = { color: 'dark_gray' }
/** Where Unicode's private characters start, how many there are, and the largest picture that a font takes. */
const ICONS = { first: 0xe000, most: 6400, pixels: 256 }

export function buildManual(build: Builder): void {
  const id = manualId(build.project)
  if (id === undefined) return
  const { game, project } = build
  const listed = project.items.filter(({ category }) => category !== '')
  const chapters = Map.groupBy(listed, ({ category }) => category)
  const icons = addIcons(build, listed)
  const sections = [
    contents(build, [...chapters.keys()]),
    ...[...chapters].flatMap(([category, items]) => [
      chapter(build, category, items),
      ...items.map((item) => itemPages(build, item, icons.get(item.id))),
    ]),
  ]
  const name = `${project.name} Manual`
  const content = {
    // The game counts a title in UTF-16 units, and half an emoji is not text.
    title: name
      .replace(/\p{Cc}/gu, ' ')
      .slice(0, LONGEST_TITLE)
      .replace(/\p{Cs}$/u, ''),
    author: 'Packwright',
    resolved: true,
    pages: paginate(sections).map((page) => storedText(page, game)),
  }
  const own = build.stacks.get(id)?.components ?? {
    'minecraft:enchantment_glint_override': false,
    'minecraft:custom_data': { [build.ns]: { [id]: true } },
  }
  build.stacks.set(id, { id: BOOK, components: { ...own, 'minecraft:written_book_content': content } })
  addItemTable(build, id)
}

const fixed =
  (text: Json): Line =>
  () =>
    text
const BLANK = fixed('')

function link(build: Builder, text: string, section: string): Line {
  return (pageOf) => ({ text, ...LINK, ...linkToPage(pageOf(section), build.game) })
}

/** Without its colours, since most of them cannot be read on paper. */
function labelOf({ project }: Builder, ref: ItemRef): string {
  if (isTag(ref)) return `Any ${nameFromId(ref.slice(1))}`
  const item = project.items.find(({ id }) => id === ref)
  // Every disc has the same name.
  const name = item
    ? plainText(item.song?.title ?? item.name.text)
    : project.externalItems.find(({ id }) => id === ref)?.name
  return name?.trim() || nameFromId(ref)
}

function contents(build: Builder, categories: readonly string[]): Section {
  const { name, description } = build.project
  const about = description
    .split('\n')
    .filter(Boolean)
    .map((text) => fixed({ text, ...QUIET }))
  const links = categories.map((category) => link(build, humanise(category), `chapter ${category}`))
  return { key: 'contents', lines: [fixed({ text: name, underlined: true }), ...about, BLANK, ...links] }
}

function chapter(build: Builder, category: string, items: readonly Item[]): Section {
  const lines = [
    link(build, '< Contents', 'contents'),
    fixed({ text: humanise(category), underlined: true }),
    BLANK,
    ...items.map(({ id }) => link(build, labelOf(build, id), `item ${id}`)),
  ]
  return { key: `chapter ${category}`, lines }
}

function itemPages(build: Builder, item: Item, icon: JsonObject | undefined): Section {
  const [best, ...others] = build.project.recipes
    .filter(({ result }) => result === item.id)
    .sort((a, b) => Number(isCrafting(b.kind)) - Number(isCrafting(a.kind)) || b.count - a.count)
  const more = others.map((recipe) => summary(build, recipe)).join('\n')
  const lines = [
    link(build, `< ${humanise(item.category)}`, `chapter ${item.category}`),
    fixed({ text: labelOf(build, item.id), underlined: true }),
    ...(icon ? [fixed(icon), BLANK] : [BLANK]),
    ...(best ? recipeLines(build, best) : [fixed({ text: sourceOf(build, item), ...QUIET })]),
    ...(others.length > 0
      ? [fixed({ text: `+ ${count(others.length, 'other way')}`, ...QUIET, ...hoverText(more, build.game) })]
      : []),
  ]
  return { key: `item ${item.id}`, lines }
}

function sourceOf(build: Builder, { id }: Item): string {
  const source = build.project.items.find(
    (other) =>
      other.id !== id &&
      [...(other.block?.drops ?? []), ...(other.crop?.ripeDrops ?? [])].some(({ item }) => item === id),
  )
  return source ? `Comes from ${labelOf(build, source.id)}.` : 'It has no recipe.'
}

const amounts = (recipe: Recipe): [string, number][] =>
  [...Map.groupBy(ingredientsOf(recipe), (ref) => ref)].map(([ref, cells]) => [ref, cells.length])

function summary(build: Builder, recipe: Recipe): string {
  const parts = amounts(recipe).map(([ref, amount]) => `${amount} ${labelOf(build, ref)}`)
  return `${stationOf(build.project, recipe)}: ${parts.join(', ')} → ${recipe.count}`
}

function recipeLines(build: Builder, recipe: Recipe): Line[] {
  const ingredient = (prefix: string, ref: ItemRef): Line => {
    const text = `${prefix} ${labelOf(build, ref)}`
    const listed =
      isOwnItem(ref) && build.project.items.some(({ id, category }) => id === ref && category !== '')
    return listed ? link(build, text, `item ${ref}`) : fixed(text)
  }
  const head = fixed({ text: stationOf(build.project, recipe), ...QUIET })
  const tail = recipe.count > 1 ? [fixed({ text: `Makes ${recipe.count}`, ...QUIET })] : []
  if (recipe.kind !== 'shaped')
    return [head, ...amounts(recipe).map(([ref, amount]) => ingredient(`${amount} ×`, ref)), ...tail]
  const { rows, legend } = patternOf(recipe)
  const grid = rows.map((row) =>
    fixed([...row].map((symbol) => `[${symbol === ' ' ? '_' : symbol}]`).join('')),
  )
  return [head, ...grid, ...legend.map(([symbol, ref]) => ingredient(`${symbol}:`, ref)), ...tail]
}

/** A book shows a picture as a character of a font. Returns that character, as text, for each item that has one. */
function addIcons(build: Builder, items: readonly Item[]): Map<string, JsonObject> {
  const font = build.id('manual')
  const pictures = items.flatMap((item) => {
    const names = ['item/%', 'block/%', 'block/%_front', 'block/%_side'].map((name) =>
      build.id(name.replace('%', item.texture)),
    )
    const texture = item.model === '' ? names.find((id) => isIcon(build, id)) : undefined
    return texture ? [{ id: item.id, file: `${texture}.png` }] : []
  })
  const glyphs = pictures
    .slice(0, ICONS.most)
    .map((picture, index) => ({ ...picture, text: String.fromCharCode(ICONS.first + index) }))
  const providers = glyphs.map(({ file, text }) => ({
    type: 'bitmap',
    file,
    height: 16,
    ascent: 6,
    chars: [text],
  }))
  if (providers.length > 0) build.addAsset('font', font, { providers })
  return new Map(glyphs.map(({ id, text }) => [id, { text, font, color: 'white' }]))
}

function isIcon(build: Builder, texture: string): boolean {
  const file = build.resource.get(assetPath('textures', texture))
  const size = file && pngSize(file.read())
  return size !== undefined && size.width === size.height && size.width <= ICONS.pixels
}
