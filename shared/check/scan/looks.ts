import { assetPath } from '#shared/game/resource-path.ts'

/** Files and translations that a data pack expects a resource pack to supply. */
export interface Looks {
  readonly files: readonly string[]
  readonly translations: readonly string[]
  /** Texts in `custom_model_data`, by which the look of one of the game's items is switched. */
  readonly modelNames: readonly string[]
  /** How many files mention custom model data at all. A number there does not say whose it is. */
  readonly customModelFiles: number
}

const ID = String.raw`\\*["']?((?!minecraft:)[a-z0-9_.-]+:[a-z0-9_./-]+)(?![\w./$-])`
const ITEM_MODEL = new RegExp(String.raw`item_model\\*["']?\s*[=:]\s*${ID}`, 'g')
const FONT = new RegExp(String.raw`\bfont\\*["']?\s*:\s*${ID}`, 'g')
const SOUND = /\bplaysound ((?!minecraft:)[a-z0-9_.-]+):/g
/** A text with a `fallback` beside it reads well without its translation. */
const TRANSLATION =
  /\{(?![^{}]*fallback)[^{}]{0,200}?\btranslate\\*["']?\s*:\s*\\*["']([a-z0-9_-]+(?:\.[a-z0-9_-]+)+)\\*["']/g

const MODEL_NAME = /\bstrings\\*["']?\s*:\s*(?:\{[^{}[]{0,40})?\[\s*\\*["']([\w.:/-]+)\\*["']/g

const SAMPLES = 200

/** Finds looks by pattern, since they stand in JSON, in SNBT and in text nested inside either. */
export class LooksCollector {
  private readonly files = new Set<string>()
  private readonly translations = new Set<string>()
  private readonly modelNames = new Set<string>()
  private customModelFiles = 0
  private readonly namespaces: ReadonlySet<string>

  /** Only the pack's own `namespaces` count: it may mention another pack's items just to recognise them. */
  constructor(namespaces: ReadonlySet<string>) {
    this.namespaces = namespaces
  }

  read(text: string): void {
    const found = (word: string, pattern: RegExp): string[] =>
      text.includes(word) ? [...text.matchAll(pattern)].flatMap((match) => match[1] ?? []) : []
    const paths = [
      ...found('item_model', ITEM_MODEL).map((id) => assetPath('items', id)),
      ...found('font', FONT).map((id) => assetPath('font', id)),
      ...found('playsound', SOUND).map((namespace) => `assets/${namespace}/sounds.json`),
    ]
    for (const path of paths) if (this.namespaces.has(path.split('/')[1] ?? '')) this.files.add(path)
    const isOwn = (name: string): boolean => name.split(/[.:/]/).some((part) => this.namespaces.has(part))
    for (const key of found('translate', TRANSLATION).filter(isOwn)) this.translations.add(key)
    for (const name of found('custom_model_data', MODEL_NAME).filter(isOwn)) this.modelNames.add(name)
    if (/custom_model_data|CustomModelData/.test(text)) this.customModelFiles++
  }

  result(): Looks {
    return {
      files: [...this.files].slice(0, SAMPLES),
      translations: [...this.translations].slice(0, SAMPLES),
      modelNames: [...this.modelNames].slice(0, SAMPLES),
      customModelFiles: this.customModelFiles,
    }
  }
}
